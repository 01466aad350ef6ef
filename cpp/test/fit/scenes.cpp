#include "fit/scenes.h"

#include <cmath>
#include <map>
#include <set>

#include "kernels/dispatch.h"

namespace progx {
namespace {

constexpr double kTurn = 6.283185307179586;

}  // namespace

// The standard's distributions differ between libraries; its engines do not.
double Drawing::uniform() {
  return static_cast<double>(random_() >> 11) * 0x1p-53;
}

Triple Drawing::shaken(Triple point, double noise) {
  for (double& coordinate : point) {
    const double length = std::sqrt(-2 * std::log(1 - uniform()));
    coordinate += noise * length * std::cos(kTurn * uniform());
  }
  return point;
}

void Drawing::add(const Triple& point, int label) {
  coordinates_.insert(coordinates_.end(), point.begin(), point.begin() + dimension_);
  truth_.push_back(label);
}

Drawing& Drawing::patch(const Triple& corner, const Triple& u, const Triple& v, int count,
                        double noise) {
  ++structures_;
  for (int i = 0; i < count; ++i) {
    const double s = uniform();
    const double t = uniform();
    Triple point = corner;
    for (int c = 0; c < 3; ++c) {
      point[c] += s * u[c] + t * v[c];
    }
    add(shaken(point, noise), structures_);
  }
  return *this;
}

Drawing& Drawing::pole(double x, double y, double radius, int count, double noise) {
  ++structures_;
  for (int i = 0; i < count; ++i) {
    const double angle = kTurn * uniform();
    add(shaken({x + radius * std::cos(angle), y + radius * std::sin(angle), uniform()}, noise),
        structures_);
  }
  return *this;
}

Drawing& Drawing::clutter(int count) {
  for (int i = 0; i < count; ++i) {
    add({uniform(), uniform(), uniform()}, 0);
  }
  return *this;
}

Input Drawing::input() const {
  return {coordinates_.data(), nullptr, static_cast<int>(truth_.size()), dimension_};
}

int Drawing::found_by(const Result& result) const {
  std::map<int, int> sizes;
  std::map<std::pair<int, int>, int> shared;
  for (std::size_t i = 0; i < truth_.size(); ++i) {
    ++sizes[truth_[i]];
    ++shared[{truth_[i], result.labels[i]}];
  }
  std::set<int> finders;
  for (const auto& [labels, count] : shared) {
    if (labels.first > 0 && labels.second > 0 && 2 * count > sizes[labels.first]) {
      finders.insert(labels.second);
    }
  }
  return static_cast<int>(finders.size());
}

Drawing star(int lines) {
  constexpr int kPointsPerLine = 50;
  Drawing drawing(2);
  const int skip = lines / 2 - 1;
  const auto tip = [&](int k) {
    const double angle = kTurn * k / lines;
    return Triple{0.5 + std::cos(angle) / 2, 0.5 + std::sin(angle) / 2, 0};
  };
  for (int k = 0; k < lines; ++k) {
    const Triple from = tip(k);
    const Triple to = tip(k + skip);
    drawing.patch(from, {to[0] - from[0], to[1] - from[1], 0}, {}, kPointsPerLine, 0.003);
  }
  drawing.clutter(lines * kPointsPerLine);
  return drawing;
}

Drawing room(int points) {
  Drawing drawing(3);
  drawing.patch({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, points * 3 / 10, 0.002)
      .patch({0, 0, 0}, {1, 0, 0}, {0, 0, 1}, points * 3 / 10, 0.002)
      .pole(0.6, 0.6, 0.1, points / 5, 0.002)
      .clutter(points / 5);
  return drawing;
}

std::vector<ModelSpec> specs_of(const std::vector<ModelType>& types) {
  std::vector<ModelSpec> specs(types.size());
  for (std::size_t i = 0; i < types.size(); ++i) {
    specs[i].type = types[i];
  }
  return specs;
}

Stages::Stages(const Input& rows, const std::vector<ModelType>& types, const Options& chosen)
    : input(rows),
      specs(specs_of(types)),
      options(chosen),
      budget(options.time_limit_nanos, nullptr),
      geometry(make_geometry(specs, input, kernels_for(options.instruction_set))),
      problem{input, options, kernels_for(options.instruction_set), geometry, workers, budget},
      scene(problem.scene_of(RowKeys(input, false, 0, workers).draw(input.count, {}, workers))),
      energy(make_energy(problem, *scene)) {}

}  // namespace progx

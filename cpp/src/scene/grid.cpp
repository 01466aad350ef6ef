#include "scene/grid.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "scene/random.h"
#include "scene/scatter.h"
#include "scene/spacing.h"

namespace progx {
namespace {

constexpr int kProbes = 8192;

// The gaps between distinct values that give the step at one of them, and how far their median may
// be above the least. Steps may grow with distance, and be rounded themselves.
constexpr int kGapsAround = 6;
constexpr double kUnevenness = 1.55;

// Residuals come in steps only if every coordinate with this much of the normal does: the heights
// over a grid are exact. A depth is rounded whatever the other two coordinates are.
constexpr double kLeastComponent = 0.3;

// In radii of a neighbourhood: between layers that tile a view, and between any others.
constexpr double kLongestDepthStep = 8;
constexpr double kLongestStep = 1;

// Whether layers tile a view is asked of so many probes, each among so many others. It is so if the
// probe beside one is also the closer in depth for this share of them.
constexpr int kViewProbes = 64;
constexpr int kViewOthers = 1024;
constexpr double kLeastTiled = 0.7;

constexpr double kCoarseShare = 0.75;
constexpr double kDeviationPerStep = 0.289;  // of a uniform error: the root of 1/12

std::vector<Vec3> probes_of(const Points& points) {
  const int count = std::min(points.size(), kProbes);
  Random random(0, 0, 0);
  std::vector<Vec3> probes(count);
  for (int i = 0; i < count; ++i) {
    const auto first = static_cast<int>(std::int64_t{i} * points.size() / count);
    const auto last = static_cast<int>(std::int64_t{i + 1} * points.size() / count);
    probes[i] = point_at(points, first + random.below(last - first));
  }
  return probes;
}

// Seen along the direction, a depth camera's layers lie side by side, and storeys hide one another.
bool tiles_a_view(const std::vector<Vec3>& probes, const Vec3& direction) {
  const int count = static_cast<int>(probes.size());
  Random random(0, 0, 0);
  int closer = 0;
  for (int asked = 0; asked < kViewProbes; ++asked) {
    const int own = random.below(count);
    double least = std::numeric_limits<double>::infinity();
    double depth = 0;
    for (int k = 0; k < kViewOthers; ++k) {
      const int other = random.below(count);
      const Vec3 step = probes[other] - probes[own];
      const double aside = squared_norm(cross(step, direction));
      if (other != own && aside < least) {
        least = aside;
        depth = std::abs(dot(step, direction));
      }
    }
    closer += depth < std::abs(dot(probes[random.below(count)] - probes[own], direction)) ? 1 : 0;
  }
  return closer > kLeastTiled * kViewProbes;
}

}  // namespace

Grid::Grid(const Points& points) {
  const std::vector<Vec3> probes = probes_of(points);
  const std::array<Vec3, 3> directions = {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}};
  for (int c = 0; c < points.dimension(); ++c) {
    add_axis(probes, directions[c], 0);
  }
}

Grid::Grid(const Points& points, const Vec3& direction, double tolerance) {
  add_axis(probes_of(points), direction, tolerance);
}

// A value is on a grid if the gaps around it are alike, as they seldom are by chance.
void Grid::add_axis(const std::vector<Vec3>& probes, const Vec3& direction, double tolerance) {
  axes_.push_back({direction, {}, {}, 0});
  std::vector<double> all(probes.size());
  std::transform(probes.begin(), probes.end(), all.begin(),
                 [&](const Vec3& probe) { return dot(probe, direction); });
  std::sort(all.begin(), all.end());
  std::vector<double> values;
  std::vector<int> counts;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (i == 0 || all[i] - all[i - 1] > tolerance) {
      values.push_back(all[i]);
      counts.push_back(0);
    }
    ++counts.back();
  }
  const int distinct = static_cast<int>(counts.size());
  if (distinct <= kGapsAround) {
    return;
  }
  std::vector<double> steps;
  std::size_t regular = 0;
  for (int i = 0; i < distinct; ++i) {
    const int first = std::clamp(i - kGapsAround / 2, 0, distinct - 1 - kGapsAround);
    std::array<double, kGapsAround> gaps{};
    for (int k = 0; k < kGapsAround; ++k) {
      gaps[k] = values[first + k + 1] - values[first + k];
    }
    std::sort(gaps.begin(), gaps.end());
    steps.push_back(gaps[kGapsAround / 2]);
    regular += gaps[kGapsAround / 2] <= kUnevenness * gaps[0] ? counts[i] : 0;
  }
  if (2 * regular <= all.size()) {
    return;
  }
  const auto coarse = std::find(steps.begin(), steps.end(), quantile(steps, kCoarseShare));
  coarse_ = coarse_ + direction * values[coarse - steps.begin()];
  axes_.back() = {direction, std::move(values), std::move(steps),
                  tiles_a_view(probes, direction) ? kLongestDepthStep : kLongestStep};
  ++stepped_;
}

double Grid::rounding(const Vec3& point, const Vec3& normal, double radius) const {
  const bool depths = axes_.size() == 3 && stepped_ == 1;
  double step = std::numeric_limits<double>::infinity();
  double longest = 0;
  double component = 0;
  for (const Axis& axis : axes_) {
    const double along = std::abs(dot(normal, axis.direction));
    if (along < kLeastComponent || (depths && axis.values.empty())) {
      continue;
    }
    if (axis.values.empty()) {
      return 0;
    }
    const auto place =
        std::lower_bound(axis.values.begin(), axis.values.end() - 1, dot(point, axis.direction));
    if (axis.steps[place - axis.values.begin()] < step) {
      step = axis.steps[place - axis.values.begin()];
      longest = axis.longest_step;
    }
    component = std::max(component, along);
  }
  return step <= longest * radius ? kDeviationPerStep * step * component : 0;
}

}  // namespace progx

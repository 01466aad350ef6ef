#include "models/structures.h"

#include <cmath>
#include <numeric>
#include <random>

#include "kernels/dispatch.h"
#include "models/algebra/mat3.h"

namespace progx {
namespace {

// The standard distributions differ between libraries; the generator does not.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : generator_(seed) {}

  double within(double reach) { return reach * (static_cast<double>(generator_()) / 0x1p31 - 1); }
  Vec3 in_cube(double reach) { return {within(reach), within(reach), within(reach)}; }

  // The identity, disturbed by up to `reach` an entry.
  Mat3 rotation(double reach) {
    const Vec3 x = normalized(Vec3{1, 0, 0} + in_cube(reach));
    const Vec3 y = normalized(across(Vec3{0, 1, 0} + in_cube(reach), x));
    return {x, y, cross(x, y)};
  }

 private:
  std::mt19937 generator_;
};

Vec3 projected(const Vec3& point) {
  return point * (1 / point.z);
}

Vec3 image_point(const double* row) {
  return {row[0], row[1], 1};
}

std::vector<double> listed(const Mat3& matrix) {
  const auto entries = entries_of(matrix);
  return {entries.begin(), entries.end()};
}

struct Truth {
  Vec3 c;  // a centre or translation
  double radius;
  Mat3 axes;
  Mat3 turn;
};

struct Sample {
  std::vector<double> parameters;
  std::vector<double> row;
  Vec3 normal{};
};

Sample draw(ModelType type, const Truth& truth, Dice& dice) {
  const auto& [c, radius, axes, turn] = truth;
  const Vec3 q = dice.in_cube(0.5);
  const Vec3 ring = normalized(Vec3{q.x, q.y, 0});
  const Vec3 seen = q + Vec3{0, 0, 1.5};
  const Vec3 a = projected(seen);
  switch (type) {
    case ModelType::kLine:
      return {{c.x, c.y, c.x + axes.x.x, c.y + axes.x.y},
              {c.x + axes.x.x * q.x, c.y + axes.x.y * q.x}};
    case ModelType::kCircle:
      return {{c.x, c.y, radius}, {c.x + radius * ring.x, c.y + radius * ring.y}};
    case ModelType::kPlane: {
      const Vec3 p = c + Vec3{q.x, q.y, 0} * axes;
      return {
          {axes.z.x, axes.z.y, axes.z.z, -dot(axes.z, c), c.x, c.y, c.z}, {p.x, p.y, p.z}, axes.z};
    }
    case ModelType::kSphere: {
      const Vec3 p = c + normalized(q) * radius;
      return {{c.x, c.y, c.z, radius}, {p.x, p.y, p.z}, normalized(q)};
    }
    case ModelType::kCylinder: {
      const Vec3 p = c + (ring * radius + Vec3{0, 0, q.z}) * axes;
      const Vec3 end = c + axes.z;
      return {{c.x, c.y, c.z, end.x, end.y, end.z, radius},
              {p.x, p.y, p.z},
              ring * axes * (q.z < 0 ? -1 : 1)};
    }
    case ModelType::kHomography: {
      const Mat3 h = turn + outer(c, axes.z);
      const Vec3 b = projected(h * a);
      return {listed(h), {a.x, a.y, b.x, b.y}};
    }
    case ModelType::kFundamental: {
      const Vec3 t = normalized(c) * 0.4;
      const Vec3 b = projected(turn * seen + t);
      return {listed(Mat3{{0, -t.z, t.y}, {t.z, 0, -t.x}, {-t.y, t.x, 0}} * turn),
              {a.x, a.y, b.x, b.y}};
    }
    case ModelType::kVanishingPoint: {
      const Vec3 b = projected(seen + axes.x * 0.3);
      return {{axes.x.x, axes.x.y, axes.x.z}, {a.x, a.y, b.x, b.y}};
    }
    case ModelType::kPose: {
      const Vec3 b = projected(axes * q + c + Vec3{0, 0, 2});
      std::vector<double> parameters = listed(axes);
      parameters.insert(parameters.end(), {c.x, c.y, c.z + 2});
      return {parameters, {2 * b.x + 0.1, 1.8 * b.y - 0.2, q.x, q.y, q.z}};
    }
    default:
      return {};
  }
}

}  // namespace

std::vector<ModelType> structure_types() {
  std::vector<ModelType> types;
  for (int index = 0; index < kModelTypeCount; ++index) {
    const auto type = static_cast<ModelType>(index);
    if (description_of(type).layout != Layout::kTracks) {
      types.push_back(type);
    }
  }
  return types;
}

TrueStructure make_structure(ModelType type, std::uint32_t seed, double noise) {
  Dice dice(seed);
  const Truth truth = {dice.in_cube(0.3), 0.4 + dice.within(0.1), dice.rotation(10),
                       dice.rotation(0.2)};
  TrueStructure structure;
  structure.spec.type = type;
  structure.spec.intrinsics = {2, 1.8, 0.1, -0.2};
  for (int i = 0; i < kStructureSize; ++i) {
    const Sample sample = draw(type, truth, dice);
    structure.parameters = sample.parameters;
    structure.dimension = static_cast<int>(sample.row.size());
    for (const double value : sample.row) {
      structure.rows.push_back(value + dice.within(noise));
    }
    if (structure.dimension == 3) {
      structure.normals.insert(structure.normals.end(),
                               {sample.normal.x, sample.normal.y, sample.normal.z});
    }
  }
  return structure;
}

double reference_residual(const ModelSpec& spec, const std::vector<double>& parameters,
                          const double* row) {
  const double* p = parameters.data();
  const auto to_line = [](const Vec3& line, const Vec3& point) {
    return std::abs(dot(line, point)) / std::hypot(line.x, line.y);
  };
  switch (spec.type) {
    case ModelType::kLine:
      return norm(across(image_point(row) - image_point(p),
                         normalized(image_point(p + 2) - image_point(p))));
    case ModelType::kCircle:
      return std::abs(norm(image_point(row) - image_point(p)) - p[2]);
    case ModelType::kPlane:
      return std::abs(dot(vec3_at(p), vec3_at(row)) + p[3]);
    case ModelType::kSphere:
      return std::abs(norm(vec3_at(row) - vec3_at(p)) - p[3]);
    case ModelType::kCylinder:
      return std::abs(
          norm(across(vec3_at(row) - vec3_at(p), normalized(vec3_at(p + 3) - vec3_at(p)))) - p[6]);
    case ModelType::kHomography:
      return norm(projected(mat3_at(p) * image_point(row)) - image_point(row + 2));
    case ModelType::kFundamental:
      return 1 / std::hypot(1 / to_line(mat3_at(p) * image_point(row), image_point(row + 2)),
                            1 / to_line(image_point(row + 2) * mat3_at(p), image_point(row)));
    case ModelType::kVanishingPoint:
      return to_line(cross((image_point(row) + image_point(row + 2)) * 0.5, vec3_at(p)),
                     image_point(row));
    case ModelType::kPose: {
      const auto [fx, fy, cx, cy] = spec.intrinsics;
      const Vec3 seen = projected(mat3_at(p) * vec3_at(row + 2) + vec3_at(p + 9));
      return std::hypot(fx * seen.x + cx - row[0], fy * seen.y + cy - row[1]);
    }
    default:
      return std::nan("");
  }
}

Embedded::Embedded(const TrueStructure& structure, InstructionSet set)
    : geometry_(make_geometry(
          {structure.spec}, {structure.rows.data(), nullptr, structure.size(), structure.dimension},
          kernels_for(set))),
      points_(structure.size(), geometry_.frame->dimension()),
      all_(structure.size()) {
  geometry_.frame->embed(structure.rows.data(), structure.size(), points_.row(0));
  points_.fill_columns();
  if (!structure.normals.empty()) {
    points_.add_normals();
    std::copy(structure.normals.begin(), structure.normals.end(), points_.normal(0));
  }
  std::iota(all_.begin(), all_.end(), 0);
}

std::vector<Model> Embedded::solve() const {
  std::vector<Model> models(kMaxSolutions);
  models.resize(model_class().solve(points_, all_.data(), models.data()));
  return models;
}

std::optional<Model> Embedded::best_solution() const {
  std::optional<Model> best;
  for (const Model& model : solve()) {
    if (!best || rms(model) < rms(*best)) {
      best = model;
    }
  }
  return best;
}

bool Embedded::refit(Model& model, const std::vector<float>& weights) const {
  const std::vector<float> used = weights.empty() ? std::vector<float>(all_.size(), 1) : weights;
  return model_class().refit(points_, {all_.data(), used.data(), static_cast<int>(used.size())},
                             model);
}

std::vector<double> Embedded::residuals(const Model& model) const {
  std::vector<float> squared(points_.stride());
  model_class().squared_residuals(model, points_, 0, points_.stride(), squared.data());
  std::vector<double> residuals(all_.size());
  for (const int i : all_) {
    residuals[i] = std::sqrt(static_cast<double>(squared[i])) * geometry_.frame->unit();
  }
  return residuals;
}

double Embedded::rms(const Model& model) const {
  const std::vector<double> r = residuals(model);
  return std::sqrt(std::inner_product(r.begin(), r.end(), r.begin(), 0.0) / points_.size());
}

std::vector<double> Embedded::describe(const Model& model) const {
  return model_class().describe(model, points_, all_);
}

}  // namespace progx

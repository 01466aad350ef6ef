
#include "models/algebra/normal_equations.h"
#include "models/description.h"
#include "models/kernel_class.h"
#include "models/views/three_point.h"
#include "scene/scatter.h"

namespace progx {
namespace {

// The most by which a given rotation may differ from an exact one, in the Frobenius norm.
constexpr double kRotationTolerance = 1e-2;

// An object is flat if less than this share of its variance is across its best plane.
constexpr double kFlatness = 0.05;

Mat3 reflection_along(const Vec3& unit) {
  return Mat3{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}} - outer(unit, unit) * 2;
}

// The rotation whose first row is along a, and whose second is in the plane of a and b.
Mat3 axes_of(const Vec3& a, const Vec3& b) {
  const Vec3 x = normalized(a);
  const Vec3 z = normalized(cross(a, b));
  return {x, cross(z, x), z};
}

Mat3 axes_of(const Mat3& triangle) {
  return axes_of(triangle.y - triangle.x, triangle.z - triangle.x);
}

// Cayley's rotation: by the vector's length about it, to second order, with no trigonometry.
Mat3 rotation_by(const Vec3& turn) {
  const Vec3 h = turn * 0.5;
  const double c = (1 - squared_norm(h)) / 2;
  const Mat3 rest = {{c, -h.z, h.y}, {h.z, c, -h.x}, {-h.y, h.x, c}};
  return (outer(h, h) + rest) * (2 / (1 + squared_norm(h)));
}

// A model is a rotation, row by row, then a translation. They take the object to the camera.
class PoseClass final : public KernelClass {
 public:
  PoseClass(const ModelSpec& spec, const CorrespondenceFrame& frame, ResidualKernel kernel)
      : KernelClass({3, 6, 2}, kernel),
        object_(frame.object()),
        fx_(spec.intrinsics[0] / frame.unit()),
        fy_(spec.intrinsics[1] / frame.unit()),
        principal_(frame.image().to_frame({spec.intrinsics[2], spec.intrinsics[3], 0})) {}

  int solve(const Points& points, const int* sample, Model* models) const override {
    const double* a = points.row(sample[0]);
    const double* b = points.row(sample[1]);
    const double* c = points.row(sample[2]);
    const Mat3 corners = {vec3_at(a + 2), vec3_at(b + 2), vec3_at(c + 2)};
    const Mat3 rays = {ray_of(a), ray_of(b), ray_of(c)};
    if (is_thin(corners.y - corners.x, corners.z - corners.x) ||
        is_thin(rays.y - rays.x, rays.z - rays.x)) {
      return 0;
    }
    Vec3 depths[kMaxSolutions];
    const int candidates = solve_three_point(rays, corners, depths);
    const Mat3 object_axes = axes_of(corners);
    int count = 0;
    for (int i = 0; i < candidates; ++i) {
      const Mat3 seen = {rays.x * depths[i].x, rays.y * depths[i].y, rays.z * depths[i].z};
      const Mat3 rotation = transposed(axes_of(seen)) * object_axes;
      count += place(rotation, seen.x - rotation * corners.x, models[count]) ? 1 : 0;
    }
    return count;
  }

  // The parameters are a turn about the object's centre and a shift, both in the camera's axes.
  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    const Mat3 rotation = mat3_at(model.data());
    const Vec3 translation = vec3_at(model.data() + 9);
    NormalEquations<6> equations;
    for (int k = 0; k < subset.count; ++k) {
      const double* row = points.row(subset.indices[k]);
      const Vec3 arm = rotation * vec3_at(row + 2);
      const Vec3 seen = arm + translation;
      if (seen.z > 0) {
        const double inverse = 1 / seen.z;
        const double x = seen.x * inverse;
        const double y = seen.y * inverse;
        add(arm, Vec3{1, 0, -x} * (fx_ * inverse), fx_ * x + principal_.x - row[0],
            subset.weights[k], equations);
        add(arm, Vec3{0, 1, -y} * (fy_ * inverse), fy_ * y + principal_.y - row[1],
            subset.weights[k], equations);
      }
    }
    if (subset.count < sample_size() || !equations.factor()) {
      return false;
    }
    const auto change = equations.step();
    return place(rotation_by(vec3_at(change.data())) * rotation,
                 translation + vec3_at(change.data() + 3), model);
  }

  // From afar, a flat object looks the same when it is tilted the other way about the line of
  // sight.
  std::optional<Model> ambiguous_twin(const Points& points, const Subset& subset,
                                      const Model& model) const override {
    Scatter scatter({0, 0, 0});
    for (int k = 0; k < subset.count; ++k) {
      scatter.add(vec3_at(points.row(subset.indices[k]) + 2), subset.weights[k]);
    }
    const Mat3 moments = scatter.moments();
    const std::optional<Vec3> normal = least_direction(moments);
    if (!normal || dot(*normal, moments * *normal) > kFlatness * trace(moments)) {
      return std::nullopt;
    }
    const Mat3 rotation = mat3_at(model.data());
    const Vec3 seen = rotation * scatter.centroid() + vec3_at(model.data() + 9);
    const Mat3 tilted = reflection_along(normalized(seen)) * rotation * reflection_along(*normal);
    Model other{};
    return place(tilted, seen - tilted * scatter.centroid(), other) ? std::optional(other)
                                                                    : std::nullopt;
  }

  std::vector<double> describe(const Model& model, const Points& /*points*/,
                               const std::vector<int>& /*inliers*/) const override {
    const Mat3 rotation = mat3_at(model.data());
    std::vector<double> parameters(12);
    write(rotation, parameters.data());
    write(vec3_at(model.data() + 9) * object_.unit - rotation * object_.center,
          parameters.data() + 9);
    return parameters;
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    if (parameters.size() != 12) {
      return std::nullopt;
    }
    const Mat3 given = mat3_at(parameters.data());
    const Mat3 rotation = axes_of(given.x, given.y);
    const Mat3 error = given - rotation;
    const Vec3 translation =
        (vec3_at(parameters.data() + 9) + given * object_.center) * (1 / object_.unit);
    Model model{};
    return dot(error, error) < kRotationTolerance * kRotationTolerance &&
                   place(rotation, translation, model)
               ? std::optional(model)
               : std::nullopt;
  }

 private:
  static bool place(const Mat3& rotation, const Vec3& translation, Model& model) {
    if (!is_finite(rotation) || !(norm(translation) < kFarthestModel)) {
      return false;
    }
    write(rotation, model.data());
    write(translation, model.data() + 9);
    return true;
  }

  // One image coordinate, which changes with the point in the camera's axes by `gradient`.
  static void add(const Vec3& arm, const Vec3& gradient, double residual, double weight,
                  NormalEquations<6>& equations) {
    const Vec3 torque = cross(arm, gradient);
    equations.add({torque.x, torque.y, torque.z, gradient.x, gradient.y, gradient.z}, residual,
                  weight);
  }

  Vec3 ray_of(const double* row) const {
    return normalized(Vec3{(row[0] - principal_.x) / fx_, (row[1] - principal_.y) / fy_, 1});
  }

  KernelParameters kernel_parameters(const Model& model) const override {
    const Mat3 camera = {{fx_, 0, principal_.x}, {0, fy_, principal_.y}, {0, 0, 1}};
    const Mat3 m = camera * mat3_at(model.data());
    const Vec3 t = camera * vec3_at(model.data() + 9);
    return narrowed(m.x.x, m.x.y, m.x.z, t.x, m.y.x, m.y.y, m.y.z, t.y, m.z.x, m.z.y, m.z.z, t.z);
  }

  Normalization object_;
  double fx_;
  double fy_;
  Vec3 principal_;
};

}  // namespace

std::unique_ptr<ModelClass> make_pose(const ModelSpec& spec, const CorrespondenceFrame& frame,
                                      ResidualKernel kernel) {
  return std::make_unique<PoseClass>(spec, frame, kernel);
}

}  // namespace progx

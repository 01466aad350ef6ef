#include <cmath>

#include "models/description.h"
#include "models/shapes/direction_bound.h"
#include "models/surface_class.h"
#include "scene/normals.h"
#include "scene/scatter.h"

namespace progx {
namespace {

// Gauss-Newton steps of a normal round the rim of its cone. They cost nothing per point.
constexpr int kRimSteps = 4;

// The variance of a plane's points across its length, against that along its normal.
constexpr double kLeastBreadth = 7;

// A model is a unit normal and an offset, with normal.p + offset = 0.
class PlaneClass final : public SurfaceClass {
 public:
  PlaneClass(const ModelSpec& spec, const PointFrame& frame, ResidualKernel kernel)
      : SurfaceClass({3, 3, 1}, kernel), space_(frame.space()), normals_(spec) {}

  // They keep it from taking one row of a gridded scan, which is exactly flat, for a surface.
  bool needs_normals() const override { return true; }

  int solve(const Points& points, const int* sample, Model* models) const override {
    const Vec3 origin = point_at(points, sample[0]);
    const Vec3 a = point_at(points, sample[1]) - origin;
    const Vec3 b = point_at(points, sample[2]) - origin;
    if (is_thin(a, b)) {
      return 0;
    }
    const Vec3 normal = normalized(cross(a, b));
    for (int k = 0; k < 3; ++k) {
      if (contradicts_normal(points, sample[k], normal)) {
        return 0;
      }
    }
    const Vec3 centroid = origin + (a + b) * (1.0 / 3);
    return normals_.is_near(normal) && place(centroid, normals_.clamp(normal), models[0]) ? 1 : 0;
  }

  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    const Scatter scatter = scatter_of(points, subset);
    const Mat3 moments = scatter.moments();
    const std::optional<Vec3> normal = least_direction(moments);
    if (!normal) {
      return false;
    }
    return place(scatter.centroid(),
                 normals_.holds(*normal) ? *normal : best_on_rim(*normal, moments), model);
  }

  // A pole or a bush is about as thick as it is broad, and no plane.
  bool suits(const Points& points, const std::vector<int>& members,
             double /*sigma*/) const override {
    const Mat3 moments = scatter_of(points, members).moments();
    const std::optional<Vec3> normal = least_direction(moments);
    return normal && kLeastBreadth * dot(*normal, moments * *normal) * trace(moments) <
                         trace(cofactors(moments));
  }

  double offset(const Model& model, const Vec3& point) const override {
    return flat_offset(model, 3, point);
  }

  Vec3 normal(const Model& model, const Vec3& /*point*/) const override {
    return flat_normal(model, 3);
  }

  std::optional<Model> fit_directly(const Points& points, const Subset& subset,
                                    const Mat3& /*normals*/) const override {
    Model model{};
    return refit(points, subset, model) ? std::optional(model) : std::nullopt;
  }

  std::vector<double> describe(const Model& model, const Points& points,
                               const std::vector<int>& inliers) const override {
    const Vec3 normal = vec3_at(model.data());
    Vec3 sum;
    for (const int i : inliers) {
      sum = sum + point_at(points, i);
    }
    const Vec3 mean = inliers.empty() ? sum : sum * (1 / static_cast<double>(inliers.size()));
    const Vec3 centroid = space_.to_caller(mean - normal * (dot(normal, mean) + model[3]));
    const Vec3 shown = normals_.orient(normal);
    return {shown.x, shown.y, shown.z, -dot(shown, centroid), centroid.x, centroid.y, centroid.z};
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    if (parameters.size() != 7) {
      return std::nullopt;
    }
    const Vec3 given = vec3_at(parameters.data());
    const Vec3 normal = normalized(given);
    const Vec3 foot = space_.to_frame(normal * (-parameters[3] / norm(given)));
    Model model{};
    return normals_.holds_but_for_rounding(normal) && place(foot, normals_.clamp(normal), model)
               ? std::optional(model)
               : std::nullopt;
  }

 private:
  static bool place(const Vec3& point, const Vec3& normal, Model& model) {
    const double offset = -dot(normal, point);
    if (!(std::abs(offset) < kFarthestModel)) {
      return false;
    }
    write(normal, model.data());
    model[3] = offset;
    return true;
  }

  Vec3 best_on_rim(const Vec3& free_normal, const Mat3& moments) const {
    Vec3 normal = normals_.clamp(free_normal);
    for (int i = 0; i < kRimSteps; ++i) {
      const Vec3 tangent = cross(normals_.axis(), normal);
      const Vec3 pull = moments * tangent;
      const double stiffness = dot(pull, tangent);
      if (!(stiffness > 0)) {
        break;
      }
      const Vec3 moved =
          normals_.clamp(normalized(normal - tangent * (dot(pull, normal) / stiffness)));
      if (!(dot(moved, moments * moved) < dot(normal, moments * normal))) {
        break;
      }
      normal = moved;
    }
    return normal;
  }

  KernelParameters kernel_parameters(const Model& model) const override {
    return narrowed(model[0], model[1], model[2], model[3]);
  }

  Normalization space_;
  DirectionBound normals_;
};

}  // namespace

std::unique_ptr<ModelClass> make_plane(const ModelSpec& spec, const PointFrame& frame,
                                       ResidualKernel kernel) {
  return std::make_unique<PlaneClass>(spec, frame, kernel);
}

}  // namespace progx

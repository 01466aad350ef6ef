#include <cmath>

#include "models/description.h"
#include "models/surface_class.h"
#include "scene/normals.h"
#include "scene/scatter.h"

namespace progx {
namespace {

// A model is a unit normal and an offset, with normal.p + offset = 0.
class LineClass final : public SurfaceClass {
 public:
  LineClass(const PointFrame& frame, ResidualKernel kernel)
      : SurfaceClass({2, 2, 1}, kernel), space_(frame.space()) {}

  int solve(const Points& points, const int* sample, Model* models) const override {
    const Vec3 start = point_at(points, sample[0]);
    if (!place(start, point_at(points, sample[1]) - start, models[0])) {
      return 0;
    }
    const Vec3 normal = {models[0][0], models[0][1], 0};
    const bool contradicted = contradicts_normal(points, sample[0], normal) ||
                              contradicts_normal(points, sample[1], normal);
    return contradicted ? 0 : 1;
  }

  bool refit(const Points& points, const Subset& subset, Model& model) const override {
    const Scatter scatter = scatter_of(points, subset);
    const Mat3 moments = scatter.moments();
    const double half_difference = (moments.x.x - moments.y.y) / 2;
    const double mixed = moments.x.y;
    const double larger =
        std::abs(half_difference) + std::sqrt(half_difference * half_difference + mixed * mixed);
    const Vec3 widest = half_difference > 0 ? Vec3{larger, mixed, 0} : Vec3{mixed, larger, 0};
    return place(scatter.centroid(), widest, model);
  }

  double offset(const Model& model, const Vec3& point) const override {
    return flat_offset(model, 2, point);
  }

  Vec3 normal(const Model& model, const Vec3& /*point*/) const override {
    return flat_normal(model, 2);
  }

  std::optional<Model> fit_directly(const Points& points, const Subset& subset,
                                    const Mat3& /*normals*/) const override {
    Model model{};
    return refit(points, subset, model) ? std::optional(model) : std::nullopt;
  }

  std::vector<double> describe(const Model& model, const Points& points,
                               const std::vector<int>& inliers) const override {
    const Vec3 foot = Vec3{model[0], model[1], 0} * -model[2];
    const Vec3 direction = canonical({model[1], -model[0], 0});
    const Extent extent = extent_along(direction, points, inliers);
    const Vec3 start = space_.to_caller(foot + direction * extent.low);
    const Vec3 end = space_.to_caller(foot + direction * extent.high);
    return {start.x, start.y, end.x, end.y};
  }

  std::optional<Model> restore(const std::vector<double>& parameters) const override {
    if (parameters.size() != 4) {
      return std::nullopt;
    }
    const Vec3 start = space_.to_frame({parameters[0], parameters[1], 0});
    const Vec3 end = space_.to_frame({parameters[2], parameters[3], 0});
    Model model{};
    return place(start, end - start, model) ? std::optional(model) : std::nullopt;
  }

 private:
  static bool place(const Vec3& point, const Vec3& direction, Model& model) {
    const Vec3 normal = normalized(Vec3{-direction.y, direction.x, 0});
    const double offset = -dot(normal, point);
    if (!(std::abs(offset) < kFarthestModel)) {
      return false;
    }
    write(Vec3{normal.x, normal.y, offset}, model.data());
    return true;
  }

  KernelParameters kernel_parameters(const Model& model) const override {
    return narrowed(model[0], model[1], model[2]);
  }

  Normalization space_;
};

}  // namespace

std::unique_ptr<ModelClass> make_line(const ModelSpec& /*spec*/, const PointFrame& frame,
                                      ResidualKernel kernel) {
  return std::make_unique<LineClass>(frame, kernel);
}

}  // namespace progx

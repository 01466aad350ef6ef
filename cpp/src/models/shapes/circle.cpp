#include "models/description.h"
#include "models/shapes/ball_class.h"
#include "scene/scatter.h"

namespace progx {
namespace {

class CircleClass final : public BallClass {
 public:
  CircleClass(const ModelSpec& spec, const PointFrame& frame, ResidualKernel kernel)
      : BallClass(spec, frame, kernel) {}

 private:
  Vec3 to_center(const Points& points, const int* sample) const override {
    const Vec3 origin = point_at(points, sample[0]);
    const Vec3 a = point_at(points, sample[1]) - origin;
    const Vec3 b = point_at(points, sample[2]) - origin;
    const Vec3 sum = b * squared_norm(a) - a * squared_norm(b);
    return Vec3{sum.y, -sum.x, 0} * (0.5 / cross(a, b).z);
  }

  KernelParameters kernel_parameters(const Model& model) const override {
    const auto [center, radius] = ball_in(model);
    const Vec3 out = facing_scene(center, {1, 0, 0});
    const Vec3 side = {-out.y, out.x, 0};
    return narrowed(out.x, out.y, -dot(out, center) - radius, side.x, side.y, -dot(side, center),
                    radius);
  }
};

}  // namespace

std::unique_ptr<ModelClass> make_circle(const ModelSpec& spec, const PointFrame& frame,
                                        ResidualKernel kernel) {
  return std::make_unique<CircleClass>(spec, frame, kernel);
}

}  // namespace progx

#include "models/description.h"
#include "models/shapes/ball_class.h"
#include "models/shapes/curve_coverage.h"
#include "scene/scatter.h"

namespace progx {
namespace {

class CircleClass final : public BallClass {
 public:
  CircleClass(const ModelSpec& spec, const PointFrame& frame, ResidualKernel kernel)
      : BallClass(spec, frame, kernel), min_coverage_(spec.min_coverage) {}

  double coverage(const Model& model, const Points& points,
                  const std::vector<int>& inliers) const override {
    const Ball ball = ball_in(model);
    CurveCoverage covered;
    for (const int i : inliers) {
      const Vec3 spoke = point_at(points, i) - ball.center;
      covered.add_around(spoke.x, spoke.y, ball.radius);
    }
    return covered.of_loop();
  }

  double min_coverage() const override { return min_coverage_; }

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

  double min_coverage_;
};

}  // namespace

std::unique_ptr<ModelClass> make_circle(const ModelSpec& spec, const PointFrame& frame,
                                        ResidualKernel kernel) {
  return std::make_unique<CircleClass>(spec, frame, kernel);
}

}  // namespace progx

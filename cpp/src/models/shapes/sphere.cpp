#include "models/description.h"
#include "models/shapes/ball_class.h"
#include "scene/scatter.h"

namespace progx {
namespace {

class SphereClass final : public BallClass {
 public:
  SphereClass(const ModelSpec& spec, const PointFrame& frame, ResidualKernel kernel)
      : BallClass(spec, frame, kernel) {}

 private:
  Vec3 to_center(const Points& points, const int* sample) const override {
    const Vec3 origin = point_at(points, sample[0]);
    const Mat3 edges = {point_at(points, sample[1]) - origin, point_at(points, sample[2]) - origin,
                        point_at(points, sample[3]) - origin};
    const Vec3 squares = {squared_norm(edges.x), squared_norm(edges.y), squared_norm(edges.z)};
    const double volume = determinant(edges);
    // Four points of one circle would leave the radius to rounding.
    const bool flat =
        volume * volume <= kLeastHeight * kLeastHeight * squares.x * squares.y * squares.z;
    return squares * cofactors(edges) * (flat ? std::nan("") : 0.5 / volume);
  }

  KernelParameters kernel_parameters(const Model& model) const override {
    const auto [center, radius] = ball_in(model);
    const Vec3 out = facing_scene(center, {1, 0, 0});
    const Vec3 a = perpendicular(out);
    const Vec3 b = cross(out, a);
    return narrowed(out.x, out.y, out.z, -dot(out, center) - radius, a.x, a.y, a.z, -dot(a, center),
                    b.x, b.y, b.z, -dot(b, center), radius);
  }
};

}  // namespace

std::unique_ptr<ModelClass> make_sphere(const ModelSpec& spec, const PointFrame& frame,
                                        ResidualKernel kernel) {
  return std::make_unique<SphereClass>(spec, frame, kernel);
}

}  // namespace progx

#include "models/shapes/ball_class.h"

#include "models/algebra/normal_equations.h"
#include "scene/normals.h"
#include "scene/scatter.h"

namespace progx {

BallClass::BallClass(const ModelSpec& spec, const PointFrame& frame, ResidualKernel kernel)
    : SurfaceClass({frame.dimension() + 1, frame.dimension() + 1, 1}, kernel),
      dimension_(frame.dimension()),
      space_(frame.space()),
      radii_(spec, frame.unit()) {}

int BallClass::solve(const Points& points, const int* sample, Model* models) const {
  const Vec3 spoke = to_center(points, sample);
  const Ball through = {point_at(points, sample[0]) + spoke, norm(spoke)};
  if (!radii_.is_near(through.radius)) {
    return 0;
  }
  Vec3 sum;
  for (int k = 0; k < sample_size(); ++k) {
    const Vec3 point = point_at(points, sample[k]);
    if (contradicts_normal(points, sample[k], (point - through.center) * (1 / through.radius))) {
      return 0;
    }
    sum = sum + point;
  }
  const Ball ball = radii_.clamp(through, sum * (1.0 / sample_size()));
  if (!radii_.is_curved(ball)) {
    return 0;
  }
  write(ball, models[0]);
  return 1;
}

bool BallClass::refit(const Points& points, const Subset& subset, Model& model) const {
  std::optional<Ball> ball = step(points, subset, ball_in(model), false);
  if (ball && !radii_.holds(ball->radius)) {
    ball = step(points, subset, radii_.clamp(*ball, centroid_of(points, subset)), true);
  }
  if (!ball || !radii_.is_curved(*ball)) {
    return false;
  }
  write(*ball, model);
  return true;
}

std::optional<Ball> BallClass::step(const Points& points, const Subset& subset, const Ball& ball,
                                    bool hold_radius) const {
  NormalEquations<4> equations;
  for (int k = 0; k < subset.count; ++k) {
    const Vec3 spoke = point_at(points, subset.indices[k]) - ball.center;
    const double distance = norm(spoke);
    if (distance > 0) {
      const Vec3 outward = spoke * (1 / distance);
      equations.add({outward.x, outward.y, outward.z, 1}, ball.radius - distance,
                    subset.weights[k]);
    }
  }
  if (dimension_ == 2) {
    equations.hold(2);
  }
  if (hold_radius) {
    equations.hold(3);
  }
  if (!equations.factor()) {
    return std::nullopt;
  }
  const auto change = equations.step();
  const Vec3 shift = vec3_at(change.data());
  return hold_radius ? Ball{ball.center + shift, ball.radius} : advanced(ball, shift, change[3]);
}

double BallClass::offset(const Model& model, const Vec3& point) const {
  const Ball ball = ball_in(model);
  return norm(point - ball.center) - ball.radius;
}

Vec3 BallClass::normal(const Model& model, const Vec3& point) const {
  return outward_along(point - ball_in(model).center);
}

std::optional<Model> BallClass::fit_directly(const Points& points, const Subset& subset,
                                             const Mat3& /*normals*/) const {
  const std::optional<Ball> free =
      algebraic_ball(points, subset, {0, 0, dimension_ == 2 ? 1.0 : 0.0});
  if (!free) {
    return std::nullopt;
  }
  const Ball ball = radii_.clamp(*free, centroid_of(points, subset));
  Model model{};
  write(ball, model);
  return radii_.is_curved(ball) ? std::optional(model) : std::nullopt;
}

// Else flat things would be tiled with arcs.
bool BallClass::suits(const Points& points, const std::vector<int>& members, double sigma) const {
  return is_bent(points, members, sigma);
}

std::vector<double> BallClass::describe(const Model& model, const Points& /*points*/,
                                        const std::vector<int>& /*inliers*/) const {
  const Ball ball = ball_in(model);
  const Vec3 center = space_.to_caller(ball.center);
  const double radius = radii_.to_caller(ball.radius);
  if (dimension_ == 2) {
    return {center.x, center.y, radius};
  }
  return {center.x, center.y, center.z, radius};
}

std::optional<Model> BallClass::restore(const std::vector<double>& parameters) const {
  if (static_cast<int>(parameters.size()) != dimension_ + 1) {
    return std::nullopt;
  }
  const Vec3 center = {parameters[0], parameters[1], dimension_ > 2 ? parameters[2] : 0};
  const Ball ball = {space_.to_frame(center), radii_.to_frame(parameters[dimension_])};
  if (!radii_.holds(ball.radius) || !radii_.is_curved(ball)) {
    return std::nullopt;
  }
  Model model{};
  write(ball, model);
  return model;
}

}  // namespace progx

#pragma once

#include <cmath>

#include "models/algebra/normal_equations.h"
#include "models/algebra/vec3.h"
#include "models/model_class.h"
#include "scene/scatter.h"

namespace progx {

// A sphere, a circle (z = 0), or the cross-section of a cylinder. It opens a Model.
struct Ball {
  Vec3 center;
  double radius = 0;
};

inline Ball ball_in(const Model& model) {
  return {vec3_at(model.data()), model[3]};
}

inline void write(const Ball& ball, Model& model) {
  write(ball.center, model.data());
  model[3] = ball.radius;
}

// The unit vector along a spoke from a centre, or some other if the spoke has no length.
inline Vec3 outward_along(const Vec3& spoke) {
  const double distance = norm(spoke);
  return distance > 0 ? spoke * (1 / distance) : Vec3{1, 0, 0};
}

// The ball of least algebraic error (Kasa, 1976) through points as seen along a unit axis, or
// through the points themselves if the axis is zero.
inline std::optional<Ball> algebraic_ball(const Points& points, const Subset& subset,
                                          const Vec3& axis) {
  const Vec3 centroid = centroid_of(points, subset);
  NormalEquations<4> equations;
  double spread = 0;
  for (int k = 0; k < subset.count; ++k) {
    const Vec3 spoke = across(point_at(points, subset.indices[k]) - centroid, axis);
    equations.add({spoke.x, spoke.y, spoke.z, 1}, -squared_norm(spoke), subset.weights[k]);
    spread += squared_norm(spoke) * subset.weights[k];
  }
  equations.add({axis.x, axis.y, axis.z, 0}, 0, spread);
  if (!equations.factor()) {
    return std::nullopt;
  }
  const auto terms = equations.step();
  const Vec3 shift = vec3_at(terms.data()) * 0.5;
  return Ball{centroid + shift, std::sqrt(terms[3] + squared_norm(shift))};
}

// Takes a Gauss-Newton step along the coefficients of (|p - center|^2 - radius^2) / (2 radius). The
// residuals of a shallow arc are nearly linear in those, and far from linear in the radius.
inline Ball advanced(const Ball& ball, const Vec3& center_step, double radius_step) {
  const double gain = ball.radius / (ball.radius - radius_step);
  const Vec3 shift = center_step * gain;
  const double squared_radius =
      ball.radius * (ball.radius + 2 * radius_step * gain) + squared_norm(shift);
  return {ball.center + shift, std::sqrt(squared_radius)};
}

// The unit vector from a centre towards the scene, or the fallback if it is amid the scene. Kernels
// measure from the tangent on that side, where single precision is enough for any radius.
inline Vec3 facing_scene(const Vec3& center, const Vec3& fallback) {
  return squared_norm(center) > 1 ? normalized(center) * -1 : fallback;
}

}  // namespace progx

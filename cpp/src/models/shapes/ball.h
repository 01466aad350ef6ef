#pragma once

#include <cmath>

#include "models/algebra/vec3.h"
#include "models/model_class.h"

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

#pragma once

#include <algorithm>

#include "models/kernel_class.h"
#include "models/shapes/ball.h"
#include "progx/progx.h"

namespace progx {

// The radii that a circle, sphere or cylinder may have, in the frame.
class RadiusBound {
 public:
  RadiusBound(const ModelSpec& spec, double unit)
      : unit_(unit),
        caller_min_(spec.min_radius),
        caller_max_(spec.max_radius),
        min_(spec.min_radius / unit),
        max_(spec.max_radius / unit),
        flat_(min_ * kSampleError > kFlatRadius ? kFarthestModel : kFlatRadius) {}

  // Whether a ball is finite, and neither a point nor as good as flat.
  bool is_curved(const Ball& ball) const {
    return ball.radius > 0 && ball.radius <= flat_ && norm(ball.center) < kFarthestModel;
  }

  bool holds(double radius) const { return radius >= min_ && radius <= max_; }

  // Whether noise in a sample could have taken the radius out of bounds.
  bool is_near(double radius) const {
    return radius * kSampleError >= min_ && radius <= max_ * kSampleError;
  }

  // Scales a ball about the centroid of its points, so that an arc stays where they are.
  Ball clamp(const Ball& ball, const Vec3& centroid) const {
    if (holds(ball.radius)) {
      return ball;
    }
    const double radius = std::min(std::max(ball.radius, min_), max_);
    return {centroid + (ball.center - centroid) * (radius / ball.radius), radius};
  }

  // Rounding takes no radius across a bound, in either direction.
  double to_caller(double radius) const {
    return std::min(std::max(radius * unit_, caller_min_), caller_max_);
  }
  double to_frame(double radius) const { return radius / unit_; }

 private:
  // In scene sizes. Such an arc leaves its chord by 0.6% of the scene at most.
  static constexpr double kFlatRadius = 20;
  static constexpr double kSampleError = 2;  // a factor of the radius

  double unit_;
  double caller_min_;
  double caller_max_;
  double min_;
  double max_;
  double flat_;
};

}  // namespace progx

#pragma once

#include <cmath>

#include "models/algebra/vec3.h"
#include "progx/progx.h"

namespace progx {

// The double cone in which a plane's normal or a cylinder's axis stays. All vectors are unit.
class DirectionBound {
 public:
  explicit DirectionBound(const ModelSpec& spec) {
    const Vec3 axis = normalized(vec3_at(spec.direction.data()));
    if (is_finite(axis) && spec.max_angle < kRightAngle) {
      axis_ = axis;
      cosine_ = std::cos(spec.max_angle);
      sine_ = std::sin(spec.max_angle);
    }
  }

  // Zero if there is no bound.
  const Vec3& axis() const { return axis_; }

  bool holds(const Vec3& direction) const { return excess(direction) <= 0; }

  bool holds_but_for_rounding(const Vec3& direction) const {
    return excess(direction) <= kRounding;
  }

  // Whether noise in a sample could have taken the direction out of the cone.
  bool is_near(const Vec3& direction) const { return excess(direction) <= kSampleError; }

  Vec3 clamp(const Vec3& direction) const {
    if (holds(direction)) {
      return direction;
    }
    const Vec3 inward = axis_ * std::copysign(cosine_, dot(direction, axis_));
    return normalized(inward + normalized(across(direction, axis_)) * sine_);
  }

  // The direction or its opposite, as the caller sees it: along the bound's axis if there is one.
  Vec3 orient(const Vec3& direction) const {
    const Vec3 chosen = canonical(direction);
    return dot(chosen, axis_) < 0 ? chosen * -1 : chosen;
  }

 private:
  static constexpr double kRightAngle = 1.5707963267948966;
  static constexpr double kRounding = 1e-6;     // radians; of end points far from the origin
  static constexpr double kSampleError = 0.34;  // the sine of 20 degrees

  // The sine of the angle by which a direction is outside the cone.
  double excess(const Vec3& direction) const {
    if (cosine_ == 0) {
      return 0;
    }
    return norm(across(direction, axis_)) * cosine_ - std::abs(dot(direction, axis_)) * sine_;
  }

  Vec3 axis_;
  double cosine_ = 0;
  double sine_ = 1;
};

}  // namespace progx

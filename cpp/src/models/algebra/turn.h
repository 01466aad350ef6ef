#pragma once

#include <algorithm>
#include <cmath>

namespace progx {

inline constexpr double kRadiansPerTurn = 6.283185307179586;

// The direction of (x, y) in turns from the x axis, from 0 to 1, within 2e-4. Unlike atan2, it is
// the same to the bit on every platform and in Java.
inline double turn_of(double x, double y) {
  const double across = std::abs(x);
  const double up = std::abs(y);
  const double t = across + up > 0 ? std::min(across, up) / std::max(across, up) : 0;
  const double t2 = t * t;
  // A Pade approximant of the arc tangent, scaled so that the octants meet.
  const double octant = t * (105 + 55 * t2) * 204 / ((105 + t2 * (90 + 9 * t2)) * 1280);
  const double quadrant = up > across ? 0.25 - octant : octant;
  const double half = x < 0 ? 0.5 - quadrant : quadrant;
  return y < 0 ? 1 - half : half;
}

}  // namespace progx

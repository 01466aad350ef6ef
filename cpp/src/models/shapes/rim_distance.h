#pragma once

#include "kernels/residual_loops.h"

namespace progx {

// From a circle that touches the origin and has its centre at (-radius, 0). Written as
// (d^2 - r^2) / (d + r), it does not lose digits to a large radius as d - r would.
static inline Floats squared_rim_distance(Floats outward, Floats sideways_squared, float radius) {
  const Floats from_center = outward + radius;
  const Floats power = outward * (from_center + radius) + sideways_squared;
  const Floats distance =
      power / divisor(square_root(from_center * from_center + sideways_squared) + radius);
  return distance * distance;
}

}  // namespace progx

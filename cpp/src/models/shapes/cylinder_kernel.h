#pragma once

#include "kernels/residual_loops.h"
#include "models/shapes/rim_distance.h"

namespace progx {

// Parameters: a tangent plane and the plane through the axis at right angles to it; radius.
static inline void cylinder_residuals(const float* p, const float* columns, int stride, int count,
                                      float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats z = load_column(columns, stride, 2, i);
    const Floats sideways = affine(p + 4, x, y, z);
    store_capped(squared + i, squared_rim_distance(affine(p, x, y, z), sideways * sideways, p[8]));
  }
}

}  // namespace progx

#pragma once

#include "kernels/residual_loops.h"
#include "models/shapes/rim_distance.h"

namespace progx {

// Parameters: a tangent plane and two planes through the centre, all at right angles; radius.
static inline void sphere_residuals(const float* p, const float* columns, int stride, int count,
                                    float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats z = load_column(columns, stride, 2, i);
    const Floats a = affine(p + 4, x, y, z);
    const Floats b = affine(p + 8, x, y, z);
    store_capped(squared + i, squared_rim_distance(affine(p, x, y, z), a * a + b * b, p[12]));
  }
}

}  // namespace progx

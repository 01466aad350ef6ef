#pragma once

#include "kernels/residual_loops.h"
#include "models/shapes/rim_distance.h"

namespace progx {

// Parameters: a tangent and the normal that crosses it at the circle, each as a line; radius.
static inline void circle_residuals(const float* p, const float* columns, int stride, int count,
                                    float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats sideways = affine(p + 3, x, y);
    store_capped(squared + i, squared_rim_distance(affine(p, x, y), sideways * sideways, p[6]));
  }
}

}  // namespace progx

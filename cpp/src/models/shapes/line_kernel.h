#pragma once

#include "kernels/residual_loops.h"

namespace progx {

// Parameters: unit normal, offset.
static inline void line_residuals(const float* p, const float* columns, int stride, int count,
                                  float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats distance = affine(p, x, y);
    store_capped(squared + i, distance * distance);
  }
}

}  // namespace progx

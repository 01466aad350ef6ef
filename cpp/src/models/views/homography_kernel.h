#pragma once

#include "kernels/residual_loops.h"

namespace progx {

// Parameters: the matrix, row by row.
static inline void homography_residuals(const float* p, const float* columns, int stride, int count,
                                        float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats u = load_column(columns, stride, 2, i);
    const Floats v = load_column(columns, stride, 3, i);
    store_capped(squared + i, squared_image_distance(affine(p, x, y), affine(p + 3, x, y),
                                                     affine(p + 6, x, y), u, v));
  }
}

}  // namespace progx

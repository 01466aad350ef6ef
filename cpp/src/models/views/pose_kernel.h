#pragma once

#include "kernels/residual_loops.h"

namespace progx {

// Parameters: the 3 by 4 projection matrix, row by row.
static inline void pose_residuals(const float* p, const float* columns, int stride, int count,
                                  float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats u = load_column(columns, stride, 0, i);
    const Floats v = load_column(columns, stride, 1, i);
    const Floats x = load_column(columns, stride, 2, i);
    const Floats y = load_column(columns, stride, 3, i);
    const Floats z = load_column(columns, stride, 4, i);
    store_capped(squared + i, squared_image_distance(affine(p, x, y, z), affine(p + 4, x, y, z),
                                                     affine(p + 8, x, y, z), u, v));
  }
}

}  // namespace progx

#pragma once

#include "kernels/residual_loops.h"

namespace progx {

// Parameters: the matrix, row by row.
static inline void fundamental_residuals(const float* p, const float* columns, int stride,
                                         int count, float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats x = load_column(columns, stride, 0, i);
    const Floats y = load_column(columns, stride, 1, i);
    const Floats u = load_column(columns, stride, 2, i);
    const Floats v = load_column(columns, stride, 3, i);
    const Floats a = affine(p, x, y);
    const Floats b = affine(p + 3, x, y);
    const Floats error = a * u + b * v + affine(p + 6, x, y);
    const Floats c = p[0] * u + p[3] * v + p[6];
    const Floats d = p[1] * u + p[4] * v + p[7];
    store_capped(squared + i, error * error / divisor(a * a + b * b + c * c + d * d));
  }
}

}  // namespace progx

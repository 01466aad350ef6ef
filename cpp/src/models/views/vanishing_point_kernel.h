#pragma once

#include "kernels/residual_loops.h"

namespace progx {

// Parameters: x y w. Columns: a segment's midpoint, then the way from there to one end.
static inline void vanishing_point_residuals(const float* p, const float* columns, int stride,
                                             int count, float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    const Floats dx = p[0] - p[2] * load_column(columns, stride, 0, i);
    const Floats dy = p[1] - p[2] * load_column(columns, stride, 1, i);
    const Floats area =
        load_column(columns, stride, 2, i) * dy - load_column(columns, stride, 3, i) * dx;
    store_capped(squared + i, area * area / divisor(dx * dx + dy * dy));
  }
}

}  // namespace progx

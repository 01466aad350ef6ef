#pragma once

#include "kernels/residual_loops.h"
#include "models/motion/directions.h"

namespace progx {

// A mean, then kTrackDirections orthogonal directions, of kTrackAxes numbers each. A direction of
// length l takes the share l^2 of an offset along it.
static inline void motion_residuals(const float* p, const float* columns, int stride, int count,
                                    float* __restrict squared) {
  for (int i = 0; i < count; i += kLanes) {
    Floats offset[kTrackAxes];
#pragma GCC unroll 16
    for (int c = 0; c < kTrackAxes; ++c) {
      offset[c] = load_column(columns, stride, c, i) - p[c];
    }
    const float* direction = p;
    for (int k = 0; k < kTrackDirections; ++k) {
      direction += kTrackAxes;
      Floats even{};
      Floats odd{};
#pragma GCC unroll 16
      for (int c = 0; c < kTrackAxes; c += 2) {
        even += offset[c] * direction[c];
        odd += offset[c + 1] * direction[c + 1];
      }
      const Floats along = even + odd;
#pragma GCC unroll 16
      for (int c = 0; c < kTrackAxes; ++c) {
        offset[c] -= along * direction[c];
      }
    }
    const Floats rest = load_column(columns, stride, kTrackAxes, i);
    Floats sum = rest * rest;
#pragma GCC unroll 16
    for (const Floats part : offset) {
      sum += part * part;
    }
    store_capped(squared + i, sum);
  }
}

}  // namespace progx

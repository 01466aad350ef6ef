// What the classes' residual kernels share. Their outputs are marked __restrict so that the
// parameters stay in registers.
#pragma once

#include <cstddef>

#include "kernels/kernels.h"
#include "kernels/lanes.h"

namespace progx {

// The least divisor. It keeps out NaN, and sends a point behind the camera far away.
static constexpr float kLeastDivisor = 1e-20F;

static inline Floats load_column(const float* columns, int stride, int column, int i) {
  return load(columns + static_cast<std::ptrdiff_t>(column) * stride + i);
}

static inline void store_capped(float* to, Floats squared) {
  store(to, lesser(squared, broadcast(kFarSquared)));
}

static inline Floats divisor(Floats x) {
  return greater(x, broadcast(kLeastDivisor));
}

static inline Floats affine(const float* row, Floats x, Floats y) {
  return row[0] * x + row[1] * y + row[2];
}

static inline Floats affine(const float* row, Floats x, Floats y, Floats z) {
  return row[0] * x + row[1] * y + row[2] * z + row[3];
}

// From (u, v) to the homogeneous point (x, y, w).
static inline Floats squared_image_distance(Floats x, Floats y, Floats w, Floats u, Floats v) {
  const Floats inverse = 1.0F / divisor(w);
  const Floats du = x * inverse - u;
  const Floats dv = y * inverse - v;
  return du * du + dv * dv;
}

}  // namespace progx

// Vectors of any size, stored one after another.
#pragma once

#include <vector>

namespace progx {

// Four sums run side by side, in a fixed order.
inline double dot(const double* a, const double* b, int size) {
  double sums[4] = {};
  int c = 0;
  for (; c + 4 <= size; c += 4) {
    for (int lane = 0; lane < 4; ++lane) {
      sums[lane] += a[c + lane] * b[c + lane];
    }
  }
  for (; c < size; ++c) {
    sums[0] += a[c] * b[c];
  }
  return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

inline void add_scaled(const double* __restrict from, double factor, int size,
                       double* __restrict to) {
  for (int c = 0; c < size; ++c) {
    to[c] += factor * from[c];
  }
}

inline void scale(double factor, int size, double* vector) {
  for (int c = 0; c < size; ++c) {
    vector[c] *= factor;
  }
}

// Gram-Schmidt. A vector that depends on those before it becomes zero.
void orthonormalize(double* vectors, int count, int size);

// Nearly the `count` leading principal axes of the rows, about the origin. They are orthonormal, or
// zero beyond the rank of the rows.
std::vector<double> principal_axes(const std::vector<double>& rows, int size, int count);

}  // namespace progx

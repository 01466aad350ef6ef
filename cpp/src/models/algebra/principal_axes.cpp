#include "models/algebra/principal_axes.h"

#include <cmath>
#include <cstddef>

namespace progx {

double dot(const double* a, const double* b, int size) {
  double sum = 0;
  for (int c = 0; c < size; ++c) {
    sum += a[c] * b[c];
  }
  return sum;
}

void orthonormalize(double* vectors, int count, int size) {
  constexpr double kLeastShare = 1e-22;  // of a squared length; less is rounding
  for (std::ptrdiff_t k = 0; k < count; ++k) {
    double* vector = vectors + k * size;
    const double before = dot(vector, vector, size);
    for (std::ptrdiff_t j = 0; j < 2 * k; ++j) {
      const double* earlier = vectors + j % k * size;
      const double along = dot(vector, earlier, size);
      for (int c = 0; c < size; ++c) {
        vector[c] -= along * earlier[c];
      }
    }
    const double after = dot(vector, vector, size);
    const double scale = after > kLeastShare * before ? 1 / std::sqrt(after) : 0;
    for (int c = 0; c < size; ++c) {
      vector[c] *= scale;
    }
  }
}

std::vector<double> principal_axes(const std::vector<double>& rows, int size, int count) {
  constexpr int kSteps = 3;
  std::vector<double> axes = rows;
  axes.resize(static_cast<std::size_t>(count) * size);
  for (int step = 0; step < kSteps; ++step) {
    orthonormalize(axes.data(), count, size);
    std::vector<double> next(axes.size());
    for (std::size_t row = 0; row < rows.size(); row += size) {
      for (std::size_t axis = 0; axis < axes.size(); axis += size) {
        const double along = dot(&rows[row], &axes[axis], size);
        for (int c = 0; c < size; ++c) {
          next[axis + c] += along * rows[row + c];
        }
      }
    }
    axes = next;
  }
  orthonormalize(axes.data(), count, size);
  return axes;
}

}  // namespace progx

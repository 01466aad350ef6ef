#include "models/algebra/principal_axes.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace progx {
namespace {

// What is left of a squared length, below this share of it, is rounding.
constexpr double kLeastShare = 1e-24;

// Steps of orthogonal iteration. Axes that converge more slowly have nearly equal variances.
constexpr int kSteps = 2;

// The second pass removes what rounding left of the first.
void orthonormalize_last(const double* vectors, double* last, int size) {
  const double before = dot(last, last, size);
  for (int pass = 0; pass < 2; ++pass) {
    for (const double* earlier = vectors; earlier != last; earlier += size) {
      add_scaled(earlier, -dot(last, earlier, size), size, last);
    }
  }
  const double after = dot(last, last, size);
  scale(after > kLeastShare * before ? 1 / std::sqrt(after) : 0, size, last);
}

// Each axis points to the row that those before it explain least.
std::vector<double> pivoted_axes(const std::vector<double>& rows, int size, int count) {
  std::vector<double> unexplained(rows.size() / size);
  for (std::size_t i = 0; i < unexplained.size(); ++i) {
    unexplained[i] = dot(&rows[i * size], &rows[i * size], size);
  }
  std::vector<double> axes(static_cast<std::size_t>(count) * size);
  for (std::size_t first = 0; first < axes.size() && !rows.empty(); first += size) {
    double* axis = &axes[first];
    const auto pivot = std::max_element(unexplained.begin(), unexplained.end());
    std::copy_n(&rows[(pivot - unexplained.begin()) * size], size, axis);
    orthonormalize_last(axes.data(), axis, size);
    for (std::size_t i = 0; i < unexplained.size(); ++i) {
      const double along = dot(&rows[i * size], axis, size);
      unexplained[i] -= along * along;
    }
  }
  return axes;
}

}  // namespace

void orthonormalize(double* vectors, int count, int size) {
  for (std::ptrdiff_t k = 0; k < count; ++k) {
    orthonormalize_last(vectors, vectors + k * size, size);
  }
}

std::vector<double> principal_axes(const std::vector<double>& rows, int size, int count) {
  std::vector<double> axes = pivoted_axes(rows, size, count);
  std::vector<double> next(size);
  for (int step = 0; step < kSteps; ++step) {
    for (std::size_t first = 0; first < axes.size(); first += size) {
      double* axis = &axes[first];
      orthonormalize_last(axes.data(), axis, size);
      std::fill(next.begin(), next.end(), 0.0);
      for (std::size_t row = 0; row < rows.size(); row += size) {
        add_scaled(&rows[row], dot(&rows[row], axis, size), size, next.data());
      }
      std::copy(next.begin(), next.end(), axis);
      orthonormalize_last(axes.data(), axis, size);
    }
  }
  return axes;
}

}  // namespace progx

#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace progx {

// One Gauss-Newton step in N parameters.
template <int N>
class NormalEquations {
 public:
  using Vector = std::array<double, N>;

  NormalEquations() = default;

  // Only the lower triangle is read.
  NormalEquations(const std::array<Vector, N>& matrix, const Vector& descent)
      : matrix_(matrix), descent_(descent) {}

  void add(const Vector& jacobian, double residual, double weight) {
#pragma GCC unroll 9
    for (int r = 0; r < N; ++r) {
      const double weighted = jacobian[r] * weight;
      descent_[r] -= weighted * residual;
#pragma GCC unroll 9
      for (int c = 0; c <= r; ++c) {
        matrix_[r][c] += weighted * jacobian[c];
      }
    }
  }

  // Pulls the step towards zero.
  void add_ridge(double weight) {
    for (int k = 0; k < N; ++k) {
      matrix_[k][k] += weight;
    }
  }

  // The step leaves this parameter as it is.
  void hold(int parameter) {
    for (int k = 0; k < N; ++k) {
      matrix_[parameter][k] = 0;
      matrix_[k][parameter] = 0;
    }
    matrix_[parameter][parameter] = 1;
    descent_[parameter] = 0;
  }

  void damp(double share_of_diagonal) {
    for (int k = 0; k < N; ++k) {
      matrix_[k][k] *= 1 + share_of_diagonal;
    }
  }

  // Replaces the matrix by its LDL' factors. False if the residuals leave a parameter open.
  bool factor() {
#pragma GCC unroll 9
    for (int r = 0; r < N; ++r) {
      Vector scaled{};
      double pivot = matrix_[r][r];
#pragma GCC unroll 9
      for (int c = 0; c < r; ++c) {
        double sum = matrix_[r][c];
        for (int k = 0; k < c; ++k) {
          sum -= scaled[k] * matrix_[c][k];
        }
        scaled[c] = sum;
        matrix_[r][c] = sum * matrix_[c][c];
        pivot -= sum * matrix_[r][c];
      }
      if (!(pivot > kLeastPivot * matrix_[r][r])) {
        return false;
      }
      matrix_[r][r] = 1 / pivot;
    }
    return true;
  }

  // After factor().
  Vector solve(Vector x) const {
#pragma GCC unroll 9
    for (int r = 0; r < N; ++r) {
#pragma GCC unroll 9
      for (int c = 0; c < r; ++c) {
        x[r] -= matrix_[r][c] * x[c];
      }
    }
#pragma GCC unroll 9
    for (int r = N - 1; r >= 0; --r) {
      x[r] *= matrix_[r][r];
#pragma GCC unroll 9
      for (int c = r + 1; c < N; ++c) {
        x[r] -= matrix_[c][r] * x[c];
      }
    }
    return x;
  }

  // After factor().
  Vector step() const {
    return solve(descent_);
  }

 private:
  // As a share of the diagonal entry. A smaller pivot is mostly the rounding of the sums.
  static constexpr double kLeastPivot = 1e-12;

  std::array<Vector, N> matrix_{};
  Vector descent_{};
};

// The parameter to hold in a model that is defined up to scale.
inline int largest_entry(const double* values, int count) {
  int largest = 0;
  double size = std::abs(values[0]);
  for (int k = 1; k < count; ++k) {
    const double candidate = std::abs(values[k]);
    largest = candidate > size ? k : largest;
    size = std::max(size, candidate);
  }
  return largest;
}

}  // namespace progx

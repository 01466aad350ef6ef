#pragma once

#include <array>

#include "models/algebra/mat3.h"
#include "models/algebra/normal_equations.h"

namespace progx {

// The lower triangle of a symmetric 3 by 3 matrix, row by row.
using Symmetric3 = std::array<double, 6>;

// The normal matrix of a 3 by 3 model that acts on points (x, y, 1). It is a sum of Kronecker
// products of symmetric matrices, and so has 36 different entries.
class KroneckerSum {
 public:
  void add(const Symmetric3& left, double x, double y) {
    const Pair right[] = {Pair{x, y} * x, Pair{y * y, x}, Pair{y, 1}};
    for (int l = 0; l < 6; ++l) {
      for (int r = 0; r < 3; ++r) {
        sums_[l][r] += left[l] * right[r];
      }
    }
  }

  NormalEquations<9> equations(const Mat3& descent) const {
    constexpr int kEntry[3][3] = {{0, 1, 3}, {1, 2, 4}, {3, 4, 5}};
    std::array<std::array<double, 9>, 9> matrix{};
#pragma GCC unroll 9
    for (int r = 0; r < 9; ++r) {
#pragma GCC unroll 9
      for (int c = 0; c <= r; ++c) {
        matrix[r][c] = sum(kEntry[r / 3][c / 3], kEntry[r % 3][c % 3]);
      }
    }
    return {matrix, entries_of(descent)};
  }

  // The sum of each factor, weighted by the last entry of the other.
  Mat3 left_moments() const {
    return expanded({sum(0, 5), sum(1, 5), sum(2, 5), sum(3, 5), sum(4, 5), sum(5, 5)});
  }
  Mat3 right_moments() const {
    return expanded({sum(5, 0), sum(5, 1), sum(5, 2), sum(5, 3), sum(5, 4), sum(5, 5)});
  }

 private:
  // Every target has vectors of two doubles, but compilers do not find them here.
  using Pair = double __attribute__((vector_size(16)));

  static Mat3 expanded(const Symmetric3& s) {
    return {{s[0], s[1], s[3]}, {s[1], s[2], s[4]}, {s[3], s[4], s[5]}};
  }

  double sum(int left, int right) const {
    return sums_[left][right / 2][right % 2];
  }

  Pair sums_[6][3]{};
};

}  // namespace progx

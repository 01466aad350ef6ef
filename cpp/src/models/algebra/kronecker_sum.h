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
    const Symmetric3 right = {x * x, x * y, y * y, x, y, 1};
    for (int l = 0; l < 6; ++l) {
      for (int r = 0; r < 6; ++r) {
        sums_[l][r] += left[l] * right[r];
      }
    }
  }

  NormalEquations<9> equations(const Mat3& descent) const {
    constexpr int kEntry[3][3] = {{0, 1, 3}, {1, 2, 4}, {3, 4, 5}};
    std::array<std::array<double, 9>, 9> matrix{};
    for (int r = 0; r < 9; ++r) {
      for (int c = 0; c <= r; ++c) {
        matrix[r][c] = sums_[kEntry[r / 3][c / 3]][kEntry[r % 3][c % 3]];
      }
    }
    std::array<double, 9> entries{};
    write(descent, entries.data());
    return {matrix, entries};
  }

 private:
  std::array<Symmetric3, 6> sums_{};
};

}  // namespace progx

#pragma once

#include <vector>

#include "models/algebra/mat3.h"
#include "models/algebra/normal_equations.h"
#include "models/kernel_class.h"
#include "scene/frames/frames.h"

namespace progx {

// What homographies and fundamental matrices share. A model is a matrix of unit norm, row by row.
class MatrixClass : public KernelClass {
 protected:
  MatrixClass(const Counts& counts, const MatchFrame& frame, ResidualKernel kernel)
      : KernelClass(counts, kernel), first_(frame.first()), second_(frame.second()) {}

  static bool place(const Mat3& matrix, Model& model) {
    const Mat3 unit = normalized(matrix);
    if (!is_finite(unit)) {
      return false;
    }
    write(unit, model.data());
    return true;
  }

  // Of unit norm, with the largest entry positive.
  static std::vector<double> canonical_entries(const Mat3& matrix) {
    std::vector<double> entries(9);
    write(matrix, entries.data());
    write(normalized(matrix * (1 / entries[largest_entry(entries.data(), 9)])), entries.data());
    return entries;
  }

  const Normalization& first() const { return first_; }
  const Normalization& second() const { return second_; }

 private:
  KernelParameters kernel_parameters(const Model& model) const final {
    return narrowed(model[0], model[1], model[2], model[3], model[4], model[5], model[6], model[7],
                    model[8]);
  }

  Normalization first_;
  Normalization second_;
};

}  // namespace progx

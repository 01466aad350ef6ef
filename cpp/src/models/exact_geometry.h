#pragma once

#include <vector>

#include "progx/progx.h"

namespace progx {

// Where a Frame keeps only a summary of each row, this gives the answer its exact parameters and
// residuals. Everything here is in the caller's frame, with the parameters of an Instance.
class ExactGeometry {
 public:
  virtual ~ExactGeometry() = default;

  // Moves nearly right parameters to those that best fit these inliers.
  virtual void refit(const Input& inliers, std::vector<double>& parameters) const = 0;

  // Of a usable input row.
  virtual double residual(const std::vector<double>& parameters, const double* row) const = 0;

  // The number of directions whose noise a squared residual adds up.
  virtual int directions() const = 0;
};

}  // namespace progx

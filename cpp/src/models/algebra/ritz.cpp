#include "models/algebra/ritz.h"

#include <Eigen/Eigenvalues>
#include <cstddef>

#include "models/algebra/normal_equations.h"
#include "models/algebra/principal_axes.h"

namespace progx {

std::vector<double> ritz_axes(const std::vector<double>& rows, const std::vector<double>& axes,
                              int size) {
  const int count = static_cast<int>(axes.size()) / size;
  Eigen::MatrixXd scatter = Eigen::MatrixXd::Zero(count, count);
  std::vector<double> along(count);
  for (std::size_t row = 0; row < rows.size(); row += size) {
    for (std::ptrdiff_t k = 0; k < count; ++k) {
      along[k] = dot(&rows[row], &axes[k * size], size);
    }
    for (std::ptrdiff_t k = 0; k < count; ++k) {
      add_scaled(along.data(), along[k], count, &scatter(0, k));
    }
  }
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(scatter);
  if (solver.info() != Eigen::Success) {
    return axes;
  }
  std::vector<double> turned(axes.size());
  for (std::ptrdiff_t k = 0; k < count; ++k) {
    const double* vector = &solver.eigenvectors()(0, count - 1 - k);
    const double sign = vector[largest_entry(vector, count)] < 0 ? -1 : 1;
    for (std::ptrdiff_t j = 0; j < count; ++j) {
      add_scaled(&axes[j * size], sign * vector[j], size, &turned[k * size]);
    }
  }
  orthonormalize(turned.data(), count, size);
  return turned;
}

}  // namespace progx

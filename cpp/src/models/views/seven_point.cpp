#include "models/views/seven_point.h"

#include <array>
#include <cmath>

#include "models/algebra/normal_equations.h"
#include "models/algebra/pencil.h"

namespace progx {
namespace {

// Both images are centred on the last match. That makes f33 zero, and leaves six equations in eight
// unknowns.
constexpr int kEquations = 6;
constexpr int kUnknowns = 8;

// As a share of an equation's size. A smaller pivot is rounding: the matches fit a homography.
constexpr double kLeastPivot = 1e-10;

using Equation = std::array<double, kUnknowns>;

// Two matrices that span the solutions, by Gauss-Jordan elimination with column pivoting.
bool null_space(std::array<Equation, kEquations> system, Mat3* basis) {
  double size = 0;
  for (const Equation& equation : system) {
    size += std::abs(equation[2]) + std::abs(equation[5]) + std::abs(equation[6]) +
            std::abs(equation[7]);
  }
  std::array<int, kEquations> pivots{};
  std::array<bool, kUnknowns> determined{};
  for (int r = 0; r < kEquations; ++r) {
    const int pivot = largest_entry(system[r].data(), kUnknowns);
    if (!(std::abs(system[r][pivot]) > kLeastPivot * size)) {
      return false;
    }
    const double inverse = 1 / system[r][pivot];
    Equation scaled{};
    for (int c = 0; c < kUnknowns; ++c) {
      scaled[c] = system[r][c] * inverse;
    }
    for (Equation& equation : system) {
      const double factor = equation[pivot];
      for (int c = 0; c < kUnknowns; ++c) {
        equation[c] -= factor * scaled[c];
      }
    }
    system[r] = scaled;
    pivots[r] = pivot;
    determined[pivot] = true;
  }
  for (int column = 0, found = 0; found < 2; ++column) {
    if (!determined[column]) {
      std::array<double, 9> entries{};
      entries[column] = -1;
      for (int r = 0; r < kEquations; ++r) {
        entries[pivots[r]] = system[r][column];
      }
      basis[found++] = mat3_at(entries.data());
    }
  }
  return true;
}

// The oriented epipolar constraint of Chum, Werner and Matas (ICPR 2004): the line from the epipole
// to the second point and the epipolar line of the first agree in sign, for all matches or for
// none.
bool is_oriented(const Mat3& f, const std::array<Equation, kEquations>& system) {
  const Vec3 epipole = null_vector(transposed(f));
  const double last = epipole.y * f.x.z - epipole.x * f.y.z;
  for (const Equation& equation : system) {
    const Vec3 line = f * Vec3{equation[6], equation[7], 1};
    if (dot(cross(epipole, {equation[2], equation[5], 1}), line) * last < 0) {
      return false;
    }
  }
  return true;
}

}  // namespace

int solve_seven_point(const Points& points, const int* sample, Mat3* matrices) {
  const double* origin = points.row(sample[kEquations]);
  std::array<Equation, kEquations> system{};
  for (int r = 0; r < kEquations; ++r) {
    const double* row = points.row(sample[r]);
    const double x = row[0] - origin[0];
    const double y = row[1] - origin[1];
    const double u = row[2] - origin[2];
    const double v = row[3] - origin[3];
    system[r] = {u * x, u * y, u, v * x, v * y, v, x, y};
  }
  Mat3 basis[2];
  if (!null_space(system, basis)) {
    return 0;
  }
  Mat3 singular[3];
  const int candidates = singular_combinations(basis[0], basis[1], singular);
  int count = 0;
  for (int i = 0; i < candidates; ++i) {
    if (is_oriented(singular[i], system)) {
      Mat3 f = singular[i];
      f.z = f.z - f.x * origin[2] - f.y * origin[3];
      for (Vec3* row : {&f.x, &f.y, &f.z}) {
        row->z = row->z - row->x * origin[0] - row->y * origin[1];
      }
      matrices[count++] = f;
    }
  }
  return count;
}

}  // namespace progx

#include "fitting/embedding.h"

#include <algorithm>
#include <cmath>

namespace progx {

std::vector<double> gather(const Input& input, const std::vector<int>& rows) {
  std::vector<double> coordinates(rows.size() * input.dimension);
  double* to = coordinates.data();
  for (const int row : rows) {
    const double* from = input.coordinates + static_cast<std::ptrdiff_t>(row) * input.dimension;
    to = std::copy_n(from, input.dimension, to);
  }
  return coordinates;
}

bool is_wild(const double* row, int dimension) {
  constexpr double kFarthest = 1e4;  // in scene sizes
  return !std::all_of(row, row + dimension, [](double x) { return std::abs(x) <= kFarthest; });
}

Points embed(const Problem& problem, std::vector<int>& rows) {
  const int count = static_cast<int>(rows.size());
  Points points(count, problem.frame().dimension());
  problem.frame().embed(gather(problem.input, rows).data(), count, points.row(0));
  int tame = 0;
  for (int i = 0; i < count; ++i) {
    if (!is_wild(points.row(i), points.dimension())) {
      rows[tame++] = rows[i];
    }
  }
  if (tame < count) {
    rows.resize(tame);
    return embed(problem, rows);
  }
  points.fill_columns();
  return points;
}

}  // namespace progx

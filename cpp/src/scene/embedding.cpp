#include "scene/embedding.h"

#include <algorithm>
#include <cmath>

namespace progx {

namespace {

// Whether an embedded coordinate is so far out, as sentinel values are, that single precision
// cannot score its row.
bool is_far(double coordinate) {
  constexpr double kFarthest = 1e4;  // in scene sizes
  return !(std::abs(coordinate) <= kFarthest);
}

bool any_far(const double* coordinates, int count) {
  int beyond = 0;
  for (int i = 0; i < count; ++i) {
    beyond |= is_far(coordinates[i]) ? 1 : 0;
  }
  return beyond != 0;
}

bool are_consecutive(const std::vector<int>& rows) {
  return std::adjacent_find(rows.begin(), rows.end(), [](int a, int b) { return b != a + 1; }) ==
         rows.end();
}

}  // namespace

std::vector<double> gather(const Input& input, const std::vector<int>& rows) {
  const std::size_t dimension = input.dimension;
  std::vector<double> coordinates(rows.size() * dimension);
  for (std::size_t c = 0; c < dimension; ++c) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      coordinates[i * dimension + c] = input.coordinates[rows[i] * dimension + c];
    }
  }
  return coordinates;
}

Points embed(const Input& input, const Frame& frame, std::vector<int>& rows) {
  const int count = static_cast<int>(rows.size());
  Points points(count, frame.dimension());
  if (count > 0 && are_consecutive(rows)) {
    const std::ptrdiff_t first = rows[0];
    frame.embed(input.coordinates + first * input.dimension, count, points.row(0));
  } else {
    frame.embed(gather(input, rows).data(), count, points.row(0));
  }
  if (any_far(points.row(0), count * points.dimension())) {
    int kept = 0;
    for (int i = 0; i < count; ++i) {
      rows[kept] = rows[i];
      kept += any_far(points.row(i), points.dimension()) ? 0 : 1;
    }
    rows.resize(kept);
    return embed(input, frame, rows);
  }
  points.fill_columns();
  return points;
}

}  // namespace progx

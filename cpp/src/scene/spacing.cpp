#include "scene/spacing.h"

#include <algorithm>
#include <cmath>

#include "models/algebra/logarithm.h"

namespace progx {

double quantile(std::vector<double> values, double share) {
  const auto rank = static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), values.begin() + rank, values.end());
  return values[rank];
}

double deviation_of(const std::vector<double>& squares, int directions) {
  constexpr double kSquaredTail = 36;  // times the median; four deviations, in one direction
  const double tail = kSquaredTail * quantile(squares, 0.5);
  double sum = 0;
  int count = 0;
  for (const double value : squares) {
    sum += value <= tail ? value : 0;
    count += value <= tail ? 1 : 0;
  }
  return std::sqrt(sum / (count * directions));
}

std::vector<double> log_spacings(const Scene& scene, int nth) {
  constexpr double kLeastSquared = 1e-14;  // distinct rows can share a position
  std::vector<double> spacings(scene.size());
  for (int i = 0; i < scene.size(); ++i) {
    spacings[i] = logarithm(scene.reach(i, nth) + kLeastSquared) / 2;
  }
  return spacings;
}

double uniform_log_spacing(const Scene& scene, int nth) {
  constexpr double kBallVolume = 4;  // at radius 1; near enough in 2 to 8 dimensions
  return logarithm(nth / (kBallVolume * scene.size())) / scene.position_dimension;
}

}  // namespace progx

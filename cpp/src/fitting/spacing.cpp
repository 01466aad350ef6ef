#include "fitting/spacing.h"

#include <algorithm>
#include <cmath>

#include "fitting/logarithm.h"

namespace progx {

double quantile(std::vector<double> values, double share) {
  const auto rank = static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), values.begin() + rank, values.end());
  return values[rank];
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

double grain_of(const Scene& scene) {
  constexpr int kProbes = 256;
  constexpr double kShareOffGrid = 0.1;
  constexpr double kRounding = 1e-7;  // smaller differences count as none
  std::vector<double> steps;
  for (int probe = 0; probe < std::min(kProbes, scene.size()); ++probe) {
    const int point = scene.shuffled[probe];
    const double* row = scene.points.row(point);
    double least = 1;
    for (int n = 0; n < std::min(3, scene.neighbor_count); ++n) {
      const double* other = scene.points.row(scene.neighbors_of(point)[n]);
      for (int c = 0; c < scene.points.dimension(); ++c) {
        const double step = std::abs(row[c] - other[c]);
        least = step > kRounding ? std::min(least, step) : least;
      }
    }
    steps.push_back(least);
  }
  return quantile(steps, kShareOffGrid);
}

}  // namespace progx

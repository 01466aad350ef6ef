#include "scene/spacing.h"

#include <algorithm>
#include <cmath>

#include "models/algebra/logarithm.h"

namespace progx {
namespace {

// A level is a value that occurs more than once. Gives the distance from one to the nearest other
// value, if that is a level too, and else 0.
double gap_to_next_level(const std::vector<double>& sorted, double value) {
  const int count = static_cast<int>(sorted.size());
  const auto range = std::equal_range(sorted.begin(), sorted.end(), value);
  const int below = static_cast<int>(range.first - sorted.begin()) - 1;
  const int above = static_cast<int>(range.second - sorted.begin());
  if (above - below < 3 || (below < 0 && above == count)) {
    return 0;
  }
  if (below < 0 || (above < count && sorted[above] - value < value - sorted[below])) {
    return above + 1 < count && sorted[above + 1] == sorted[above] ? sorted[above] - value : 0;
  }
  return below > 0 && sorted[below - 1] == sorted[below] ? value - sorted[below] : 0;
}

}  // namespace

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

std::vector<double> coordinate_steps(const Scene& scene) {
  constexpr int kProbes = 512;
  constexpr double kCoarseShare = 0.75;  // steps may grow with distance; the coarse ones matter
  constexpr double kLeastTied = 0.6;
  constexpr double kSquaredStretch = 4;  // of a step, against the distance to neighbours
  const int count = std::min(kProbes, scene.size());
  std::vector<double> steps(scene.points.dimension());
  std::vector<double> values(count);
  for (int c = 0; c < scene.points.dimension(); ++c) {
    for (int i = 0; i < count; ++i) {
      values[i] = scene.points.row(scene.shuffled[i])[c];
    }
    std::sort(values.begin(), values.end());
    std::vector<double> gaps;  // of each value that is on a level next to another level
    for (int i = 0; i < count; ++i) {
      const int point = scene.shuffled[i];
      const double gap = gap_to_next_level(values, scene.points.row(point)[c]);
      if (gap > 0 && gap * gap <= kSquaredStretch * scene.reach(point, scene.neighbor_count)) {
        gaps.push_back(gap);
      }
    }
    if (static_cast<double>(gaps.size()) > kLeastTied * count) {
      steps[c] = quantile(gaps, kCoarseShare);
    }
  }
  return steps;
}

}  // namespace progx

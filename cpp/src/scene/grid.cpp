#include "scene/grid.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "scene/random.h"
#include "scene/spacing.h"

namespace progx {
namespace {

constexpr int kProbes = 8192;

// The gaps between distinct values that give the step at one of them, and how far their median may
// be above the least. Steps may grow with distance, and be rounded themselves.
constexpr int kGapsAround = 6;
constexpr double kUnevenness = 1.55;

// Residuals come in steps only if every coordinate with this much of the normal does.
constexpr double kLeastComponent = 0.3;

constexpr double kLongestStep = 8;  // in radii of a neighbourhood
constexpr double kCoarseShare = 0.75;
constexpr double kDeviationPerStep = 0.289;  // of a uniform error: the root of 1/12

}  // namespace

Grid::Grid(const Points& points) {
  const int count = std::min(points.size(), kProbes);
  Random random(0, 0, 0);
  std::vector<int> probes(count);
  for (int i = 0; i < count; ++i) {
    const auto first = static_cast<int>(std::int64_t{i} * points.size() / count);
    const auto last = static_cast<int>(std::int64_t{i + 1} * points.size() / count);
    probes[i] = first + random.below(last - first);
  }
  for (int c = 0; c < points.dimension(); ++c) {
    std::vector<double> values(count);
    for (int i = 0; i < count; ++i) {
      values[i] = points.row(probes[i])[c];
    }
    axes_[c] = axis_of(std::move(values));
  }
  coarse_ = {axes_[0].coarse, axes_[1].coarse, axes_[2].coarse};
}

// A value is on a grid if the gaps around it are alike, as they seldom are by chance.
Grid::Axis Grid::axis_of(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  Axis axis;
  std::vector<int> counts;
  for (const double value : values) {
    if (axis.values.empty() || value != axis.values.back()) {
      axis.values.push_back(value);
      counts.push_back(0);
    }
    ++counts.back();
  }
  const int distinct = static_cast<int>(counts.size());
  if (distinct <= kGapsAround) {
    return {};
  }
  std::size_t regular = 0;
  for (int i = 0; i < distinct; ++i) {
    const int first = std::clamp(i - kGapsAround / 2, 0, distinct - 1 - kGapsAround);
    std::array<double, kGapsAround> gaps{};
    for (int k = 0; k < kGapsAround; ++k) {
      gaps[k] = axis.values[first + k + 1] - axis.values[first + k];
    }
    std::sort(gaps.begin(), gaps.end());
    axis.steps.push_back(gaps[kGapsAround / 2]);
    regular += gaps[kGapsAround / 2] <= kUnevenness * gaps[0] ? counts[i] : 0;
  }
  if (2 * regular <= values.size()) {
    return {};
  }
  const double coarse = quantile(axis.steps, kCoarseShare);
  axis.coarse =
      axis.values[std::find(axis.steps.begin(), axis.steps.end(), coarse) - axis.steps.begin()];
  return axis;
}

double Grid::rounding(const Vec3& point, const Vec3& normal, double radius) const {
  const std::array<double, 3> at = {point.x, point.y, point.z};
  const std::array<double, 3> along = {std::abs(normal.x), std::abs(normal.y), std::abs(normal.z)};
  double step = std::numeric_limits<double>::infinity();
  for (int c = 0; c < 3; ++c) {
    if (along[c] < kLeastComponent) {
      continue;
    }
    const std::vector<double>& values = axes_[c].values;
    if (values.empty()) {
      return 0;
    }
    step = std::min(
        step,
        axes_[c].steps[std::lower_bound(values.begin(), values.end() - 1, at[c]) - values.begin()]);
  }
  return step <= kLongestStep * radius
             ? kDeviationPerStep * step * std::max({along[0], along[1], along[2]})
             : 0;
}

}  // namespace progx

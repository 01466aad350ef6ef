#include "models/shapes/curve_coverage.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "models/algebra/turn.h"

namespace progx {
namespace {

// A hole is a gap over this many times the mean of the shorter ones. Evenly random points leave
// under 1% of a curve in such gaps.
constexpr std::int64_t kHoleGaps = 7;

// The shorter half of the gaps are no holes. Of a hole, the points at its ends cover a typical gap.
double covered_share(std::vector<int> gaps) {
  std::sort(gaps.begin(), gaps.end());
  const auto count = static_cast<std::int64_t>(gaps.size());
  std::int64_t whole = 0;
  std::int64_t covered = 0;
  std::int64_t taken = 0;
  for (const int gap : gaps) {
    whole += gap;
    if (2 * taken < count - 1 || gap * taken <= kHoleGaps * covered) {
      covered += gap;
      ++taken;
    }
  }
  return static_cast<double>(covered * count) / static_cast<double>(taken * whole);
}

}  // namespace

void CurveCoverage::add(double place, double distance) {
  const auto steps = [](double share) {
    return share > 0 ? static_cast<int>(std::min(share * kCurveSteps, kCurveSteps - 1.0)) : 0;
  };
  const int step = steps(place);
  occupied_[step / 64] |= std::uint64_t{1} << (step % 64);
  distance_sum_ += steps(distance);
  ++count_;
}

void CurveCoverage::add_around(double x, double y, double radius) {
  add(turn_of(x, y), std::abs(std::sqrt(x * x + y * y) - radius) / (kRadiansPerTurn * radius));
}

double CurveCoverage::of_loop() const {
  std::vector<int> all = gaps();
  if (all.empty()) {
    return 0;
  }
  int closing = kCurveSteps;
  for (const int gap : all) {
    closing -= gap;
  }
  all.push_back(closing);
  return covered_share(std::move(all));
}

// Points that are closer along the curve than they are to it, as those across a broad stroke are,
// count as one.
std::vector<int> CurveCoverage::gaps() const {
  std::vector<int> found;
  int last = -1;
  for (int word = 0; word < kCurveSteps / 64; ++word) {
    int step = 64 * word;
    for (std::uint64_t bits = occupied_[word]; bits != 0; bits >>= 1U, ++step) {
      if ((bits & 1U) == 0) {
        continue;
      }
      if (last < 0) {
        last = step;
      } else if ((step - last) * count_ > distance_sum_) {
        found.push_back(step - last);
        last = step;
      }
    }
  }
  return found;
}

}  // namespace progx

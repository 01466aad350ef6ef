#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace progx {

// The share of a closed curve that some points cover. A gap between consecutive points is covered
// unless it is several times the typical one. Points are counted in whole steps along the curve, so
// neither their order nor repeated ones matter, and the cost beyond adding them is bounded.
class CurveCoverage {
 public:
  // The place along the curve and the distance from it, both as shares of the curve's length.
  void add(double place, double distance);

  // A point at this offset from the centre of a circle.
  void add_around(double x, double y, double radius);

  double of_loop() const;

 private:
  static constexpr int kCurveSteps = 1 << 14;

  std::vector<int> gaps() const;

  std::array<std::uint64_t, kCurveSteps / 64> occupied_{};
  std::int64_t count_ = 0;
  std::int64_t distance_sum_ = 0;  // in steps
};

}  // namespace progx

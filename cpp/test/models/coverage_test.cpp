#include <gtest/gtest.h>

#include <cmath>

#include "models/algebra/turn.h"
#include "models/shapes/curve_coverage.h"

namespace progx {
namespace {

// Of the pixels of a stroke round the origin, those that `wanted` accepts.
template <class Wanted>
double stroke_coverage(int radius, int width, Wanted wanted) {
  CurveCoverage covered;
  for (int x = -radius - width; x <= radius + width; ++x) {
    for (int y = -radius - width; y <= radius + width; ++y) {
      if (std::abs(std::hypot(x, y) - radius) < width / 2.0 && wanted(x, y)) {
        covered.add_around(x, y, radius);
      }
    }
  }
  return covered.of_loop();
}

TEST(Turn, IsCloseToTheAngleAllRound) {
  for (int step = 0; step < 1000; ++step) {
    const double turn = step / 1000.0;
    const double angle = kRadiansPerTurn * turn;
    EXPECT_NEAR(turn_of(3 * std::cos(angle), 3 * std::sin(angle)), turn, 2e-4);
  }
}

TEST(CurveCoverage, IsTheShareOfACircleThatAStrokeOfAnyWidthCovers) {
  for (const int width : {1, 2, 3}) {
    EXPECT_EQ(stroke_coverage(80, width, [](int, int) { return true; }), 1);
    EXPECT_NEAR(stroke_coverage(80, width, [](int x, int) { return x > 0; }), 0.5, 0.01);
    EXPECT_LT(stroke_coverage(80, width, [](int x, int y) { return std::abs(x * y) < 300; }), 0.1);
  }
}

TEST(CurveCoverage, OfOnePointOrNoneIsZero) {
  CurveCoverage covered;
  EXPECT_EQ(covered.of_loop(), 0);
  covered.add_around(0, 1, 1);
  EXPECT_EQ(covered.of_loop(), 0);
}

}  // namespace
}  // namespace progx

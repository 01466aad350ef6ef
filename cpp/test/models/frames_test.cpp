#include "scene/frames/frames.h"

#include <gtest/gtest.h>

#include <cmath>
#include <stdexcept>

#include "models/structures.h"

namespace progx {
namespace {

Normalization space_of(const std::vector<double>& rows) {
  return PointFrame({rows.data(), nullptr, static_cast<int>(rows.size() / 2), 2}).space();
}

// The centres of the cells of a unit square, turned about the origin.
std::vector<double> grid(double angle) {
  std::vector<double> rows;
  for (int k = 0; k < 400; ++k) {
    const int cell = k * 173 % 400;
    const double x = (cell % 20 - 9.5) / 20;
    const double y = (std::floor(cell / 20.0) - 9.5) / 20;
    rows.insert(rows.end(), {x * std::cos(angle) - y * std::sin(angle),
                             x * std::sin(angle) + y * std::cos(angle)});
  }
  return rows;
}

TEST(Frames, TheUnitIsTheSideOfASquareAtAnyAngleAndScale) {
  const double unit = space_of(grid(0)).unit;
  EXPECT_NEAR(unit, 1, 0.002);
  for (const double scale : {1e-200, 1.0, 1e200}) {
    std::vector<double> rows = grid(0.6);
    for (double& value : rows) {
      value *= scale;
    }
    EXPECT_NEAR(space_of(rows).unit / scale, unit, 1e-12);
  }
}

TEST(Frames, WildRowsMoveNothing) {
  std::vector<double> rows = grid(0);
  const Normalization clean = space_of(rows);
  rows.insert(rows.begin(), {-9999, 0, 1.7e308, -1.7e308});
  for (int i = 0; i < 30; ++i) {
    rows.insert(rows.begin(), {1e30, 0.01 * i});
  }
  EXPECT_NEAR(space_of(rows).unit, clean.unit, 1e-12);
  EXPECT_LT(norm(space_of(rows).center - clean.center), 1e-12);
}

TEST(Frames, ADenseClusterDoesNotHideTheSceneAroundIt) {
  std::vector<double> rows = grid(0);
  for (std::size_t k = 0; k < rows.size(); ++k) {
    rows[k] *= k / 2 % 4 == 0 ? 1 : 1e-4;
  }
  EXPECT_GT(space_of(rows).unit, 0.4);
}

TEST(Frames, RowsThatCoincideHaveAUnit) {
  const Normalization space = space_of({3, 4, 3, 4});
  EXPECT_GT(space.unit, 0);
  EXPECT_EQ(norm(space.to_frame({3, 4, 0})), 0);
}

TEST(Frames, ASegmentAndItsReverseHaveOnePosition) {
  const double segments[] = {0, 0, 3, 1, 3, 1, 0, 0, 5, 5, 5, 5};
  const SegmentFrame frame({segments, nullptr, 3, 4});
  double rows[12];
  frame.embed(segments, 3, rows);
  std::array<std::array<float, 4>, 3> positions{};
  for (std::size_t i = 0; i < 3; ++i) {
    frame.locate(rows + 4 * i, positions[i].data());
  }
  EXPECT_EQ(positions[0], positions[1]);
  EXPECT_EQ(positions[2][2], 0);
}

TEST(Registry, RefusesClassesAndRowsThatDoNotGoTogether) {
  EXPECT_NO_THROW(common_layout({{ModelType::kPlane}, {ModelType::kCylinder}}, 3));
  EXPECT_THROW(common_layout({}, 2), std::invalid_argument);
  EXPECT_THROW(common_layout({{ModelType::kLine}}, 3), std::invalid_argument);
  EXPECT_THROW(common_layout({{ModelType::kHomography}, {ModelType::kVanishingPoint}}, 4),
               std::invalid_argument);
  EXPECT_THROW(common_layout({{static_cast<ModelType>(99)}}, 2), std::invalid_argument);
}

}  // namespace
}  // namespace progx

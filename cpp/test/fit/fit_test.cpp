// What a whole fit finds.
#include <gtest/gtest.h>

#include <cmath>

#include "fit/scenes.h"

namespace progx {
namespace {

Result fit_of(const Drawing& drawing, const std::vector<ModelType>& types,
              const Options& options = {}) {
  return fit(drawing.input(), specs_of(types), options);
}

void expect_exactly(const Drawing& drawing, const Result& result, int structures) {
  EXPECT_EQ(result.instances.size(), structures);
  EXPECT_EQ(drawing.found_by(result), structures);
  EXPECT_EQ(result.termination, Termination::kConverged);
}

TEST(Fit, FindsAllElevenLinesOfAStar) {
  const Drawing drawing = star(11);
  expect_exactly(drawing, fit_of(drawing, {ModelType::kLine}), 11);
}

TEST(Fit, FindsSixtyParallelLines) {
  Drawing drawing(2);
  for (int k = 0; k < 60; ++k) {
    drawing.patch({0, k / 60.0, 0}, {1, 0, 0}, {}, 50, 0.0005);
  }
  drawing.clutter(300);
  expect_exactly(drawing, fit_of(drawing, {ModelType::kLine}), 60);
}

TEST(Fit, ReturnsNothingOnUniformNoise) {
  expect_exactly(Drawing(2).clutter(1000),
                 fit_of(Drawing(2).clutter(1000), {ModelType::kLine, ModelType::kCircle}), 0);
}

TEST(Fit, GivesWallsToPlanesWhateverTheOrderOfClasses) {
  const Drawing drawing = room(3000);
  const Result result = fit_of(drawing, {ModelType::kCylinder, ModelType::kPlane});
  expect_exactly(drawing, result, 3);
  ASSERT_EQ(result.instances.size(), 3);
  EXPECT_EQ(result.instances[0].spec, 1);
  EXPECT_EQ(result.instances[1].spec, 1);
  EXPECT_NEAR(result.instances[2].parameters[6], 0.1, 0.001);
  EXPECT_NEAR(result.instances[2].noise, 0.002, 0.0003);
}

TEST(Fit, FindsAStructureTooSmallForTheFirstSample) {
  Drawing drawing = room(100000);
  drawing.patch({0.2, 0.7, 0.6}, {0.05, 0, 0.02}, {0, 0.05, 0}, 150, 0.001);
  expect_exactly(drawing, fit_of(drawing, {ModelType::kPlane, ModelType::kCylinder}), 4);
}

TEST(Fit, GivesThinPolesToCylinders) {
  Drawing drawing(3);
  drawing.patch({0, 0, 0}, {3, 0, 0}, {0, 1, 0}, 2500, 0.001);
  for (int k = 0; k < 5; ++k) {
    drawing.pole(0.3 + 0.6 * k, 0.2 + 0.03 * k * k, 0.012, 150, 0.001);
  }
  const Result result = fit_of(drawing, {ModelType::kPlane, ModelType::kCylinder});
  expect_exactly(drawing, result, 6);
  for (std::size_t k = 1; k < result.instances.size(); ++k) {
    ASSERT_EQ(result.instances[k].spec, 1);
    EXPECT_NEAR(result.instances[k].parameters[6], 0.012, 0.001);
  }
}

TEST(Fit, DoesNotTileAFlatThingWithCylindersOfBoundedRadius) {
  Drawing drawing(3);
  drawing.patch({0, 0, 0}, {1, 0, 0}, {0, 0, 1}, 3000, 0.002).pole(0.5, 0.5, 0.05, 600, 0.002);
  std::vector<ModelSpec> specs = specs_of({ModelType::kCylinder});
  specs[0].max_radius = 0.15;
  const Result result = fit(drawing.input(), specs, {});
  ASSERT_EQ(result.instances.size(), 1);
  EXPECT_NEAR(result.instances[0].parameters[6], 0.05, 0.001);
}

TEST(Fit, ReturnsNothingAtTheEdgeOfDenseNoise) {
  const Drawing drawing = Drawing(2).clutter(20000);
  expect_exactly(drawing, fit_of(drawing, {ModelType::kCircle}), 0);
  expect_exactly(drawing, fit_of(drawing, {ModelType::kLine}), 0);
}

TEST(Fit, KeepsAThickLineWhole) {
  Drawing drawing(2);
  drawing.patch({0, 0, 0}, {1, 0.5, 0}, {}, 40000, 0.025);
  expect_exactly(drawing, fit_of(drawing, {ModelType::kLine}), 1);
}

TEST(Fit, DoesNotTakeTheLayersOfAQuantisedDepthForPlanes) {
  Drawing drawing(3);
  const Drawing wall = Drawing(3).patch({0, 0, 1}, {1, 0, 0.1}, {0, 1, 0.05}, 3000, 0.003);
  for (int i = 0; i < wall.input().count; ++i) {
    const double* row = wall.input().coordinates + std::ptrdiff_t{3} * i;
    drawing.add({row[0], row[1], std::round(row[2] * 100) / 100}, 1);
  }
  expect_exactly(drawing, fit_of(drawing, {ModelType::kPlane}), 1);
}

TEST(Fit, DoesNotTakeTheRowsOfATurnedGridForPlanes) {
  Drawing drawing(3);
  for (int row = 0; row < 50; ++row) {
    for (int column = 0; column < 50; ++column) {
      const double height =
          0.4 * std::abs(column - 24.5) + 0.2 * std::sin(row * 91.7 + column * column);
      drawing.add({0.6 * row - 0.8 * column, 0.8 * row + 0.6 * column, height},
                  column < 25 ? 1 : 2);
    }
  }
  expect_exactly(drawing, fit_of(drawing, {ModelType::kPlane}), 2);
}

TEST(Fit, SeparatesTwoTablesOfOneHeightOnlyWhenAsked) {
  Drawing drawing(3);
  drawing.patch({0, 0, 0.5}, {0.3, 0, 0}, {0, 1, 0}, 3000, 0.002)
      .patch({0.7, 0, 0.5}, {0.3, 0, 0}, {0, 1, 0}, 3000, 0.002)
      .clutter(1000);
  EXPECT_EQ(fit_of(drawing, {ModelType::kPlane}).instances.size(), 1);
  Options options;
  options.separate_pieces = true;
  expect_exactly(drawing, fit_of(drawing, {ModelType::kPlane}, options), 2);
}

TEST(Fit, GivesTheSameAnswerWithEveryInstructionSet) {
  for (const Drawing& drawing : {star(7), room(6000)}) {
    const std::vector<ModelType> types =
        drawing.input().dimension == 2
            ? std::vector{ModelType::kLine, ModelType::kCircle}
            : std::vector{ModelType::kPlane, ModelType::kSphere, ModelType::kCylinder};
    const Result widest = fit_of(drawing, types);
    ASSERT_FALSE(widest.instances.empty());
    for (const InstructionSet set : instruction_sets()) {
      Options options;
      options.instruction_set = set;
      const Result result = fit_of(drawing, types, options);
      EXPECT_EQ(result.labels, widest.labels) << name_of(set);
      EXPECT_EQ(result.residuals, widest.residuals) << name_of(set);
    }
  }
}

TEST(Fit, GivesTheSameAnswerOnAnyNumberOfThreads) {
  const Drawing drawing = room(40000);
  const Result alone = fit_of(drawing, {ModelType::kPlane, ModelType::kCylinder});
  expect_exactly(drawing, alone, 3);
  Options options;
  options.threads = 3;
  const Result together = fit_of(drawing, {ModelType::kPlane, ModelType::kCylinder}, options);
  EXPECT_EQ(together.labels, alone.labels);
  EXPECT_EQ(together.residuals, alone.residuals);
}

// The last refit sees more points than the scene has, and moves some beyond the threshold.
TEST(Fit, HoldsATightThresholdOnAnInstanceLargerThanItsScene) {
  Drawing drawing(3);
  drawing.patch({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, 20000, 0.002);
  Options options;
  options.threshold = 0.003;
  const Result result = fit_of(drawing, {ModelType::kPlane}, options);
  ASSERT_FALSE(result.instances.empty());
  EXPECT_GT(result.instances[0].support, 10000);
  for (std::size_t row = 0; row < result.labels.size(); ++row) {
    ASSERT_TRUE(result.labels[row] == 0 || result.residuals[row] <= options.threshold) << row;
  }
}

}  // namespace
}  // namespace progx

#include <gtest/gtest.h>

#include <cmath>

#include "models/algebra/vec3.h"
#include "models/structures.h"

namespace progx {
namespace {

constexpr int kTrials = 50;
constexpr double kDegree = 0.017453292519943295;

Vec3 direction_of(ModelType type, const std::vector<double>& parameters) {
  const Vec3 first = vec3_at(parameters.data());
  return type == ModelType::kPlane ? first : normalized(vec3_at(parameters.data() + 3) - first);
}

// Bounds the direction to a cone whose axis is some degrees from the true direction.
void bound_direction(TrueStructure& structure, double degrees_off, double degrees_allowed) {
  const Vec3 truth = direction_of(structure.spec.type, structure.parameters);
  write(truth * std::cos(degrees_off * kDegree) +
            perpendicular(truth) * std::sin(degrees_off * kDegree),
        structure.spec.direction.data());
  structure.spec.max_angle = degrees_allowed * kDegree;
}

// Points on the part of a circle that lies over [-0.5, 0.5].
TrueStructure arc(double radius) {
  TrueStructure structure;
  structure.spec.type = ModelType::kCircle;
  structure.dimension = 2;
  for (int i = 0; i < kStructureSize; ++i) {
    const double x = (i * 17 % kStructureSize) / (kStructureSize - 1.0) - 0.5;
    structure.rows.insert(structure.rows.end(), {x, std::sqrt(radius * radius - x * x) - radius});
  }
  return structure;
}

TEST(Bounds, ARadiusJustOutsideIsMovedOntoTheBoundAndStaysThere) {
  for (const ModelType type : {ModelType::kCircle, ModelType::kSphere, ModelType::kCylinder}) {
    int solved = 0;
    for (int seed = 0; seed < kTrials; ++seed) {
      TrueStructure structure = make_structure(type, seed);
      const double bound = structure.parameters.back() * (seed % 2 == 0 ? 0.9 : 1.1);
      (seed % 2 == 0 ? structure.spec.max_radius : structure.spec.min_radius) = bound;
      const Embedded embedded(structure);
      EXPECT_FALSE(embedded.model_class().restore(structure.parameters));
      for (Model model : embedded.solve()) {
        ++solved;
        const double before = embedded.rms(model);
        ASSERT_TRUE(embedded.refit(model));
        EXPECT_LT(embedded.rms(model), before);
        const std::vector<double> parameters = embedded.describe(model);
        EXPECT_NEAR(parameters.back(), bound, 1e-12);
        EXPECT_NEAR(embedded.residuals(model)[0],
                    reference_residual(structure.spec, parameters, structure.rows.data()), 1e-6);
        EXPECT_TRUE(embedded.model_class().restore(parameters));
      }
    }
    EXPECT_GT(solved, kTrials * 0.8);
  }
}

TEST(Bounds, ARadiusFarOutsideIsRefused) {
  for (const ModelType type : {ModelType::kCircle, ModelType::kSphere, ModelType::kCylinder}) {
    TrueStructure structure = make_structure(type, 1);
    ASSERT_FALSE(Embedded(structure).solve().empty());
    structure.spec.max_radius = structure.parameters.back() / 3;
    EXPECT_TRUE(Embedded(structure).solve().empty());
  }
}

TEST(Bounds, ADirectionJustOutsideIsMovedOntoTheConeAndStaysThere) {
  for (const ModelType type : {ModelType::kPlane, ModelType::kCylinder}) {
    int solved = 0;
    for (int seed = 0; seed < kTrials; ++seed) {
      TrueStructure structure = make_structure(type, seed);
      bound_direction(structure, 8, seed % 2 == 0 ? 0 : 5);
      const Embedded embedded(structure);
      EXPECT_FALSE(embedded.model_class().restore(structure.parameters));
      for (Model model : embedded.solve()) {
        ++solved;
        const double before = embedded.rms(model);
        for (int step = 0; step < 3; ++step) {
          const Vec3 direction = direction_of(type, embedded.describe(model));
          EXPECT_NEAR(dot(direction, vec3_at(structure.spec.direction.data())),
                      std::cos(structure.spec.max_angle), 1e-12);
          ASSERT_TRUE(embedded.refit(model));
        }
        EXPECT_LT(embedded.rms(model), before);
        EXPECT_TRUE(embedded.model_class().restore(embedded.describe(model)));
      }
    }
    EXPECT_GT(solved, kTrials * 0.8);
  }
}

TEST(Bounds, ADirectionFarOutsideIsRefusedAndOneInsideIsKept) {
  for (const ModelType type : {ModelType::kPlane, ModelType::kCylinder}) {
    TrueStructure structure = make_structure(type, 1);
    bound_direction(structure, 45, 5);
    EXPECT_TRUE(Embedded(structure).solve().empty());
    bound_direction(structure, 135, 50);
    const Embedded embedded(structure);
    EXPECT_LT(embedded.rms(embedded.best_solution().value()), 1e-6);
  }
}

TEST(Bounds, AnArcThatIsAsGoodAsFlatIsRefusedUnlessAskedFor) {
  TrueStructure structure = arc(500);
  EXPECT_TRUE(Embedded(structure).solve().empty());
  structure.spec.min_radius = 100;
  const Embedded embedded(structure);
  EXPECT_LT(embedded.rms(embedded.best_solution().value()), 1e-7);
}

TEST(Bounds, ARefitFindsAShallowArcFromTheWrongCurvature) {
  const Embedded embedded(arc(3));
  Model model = embedded.model_class().restore({0, 10, 10}).value();
  for (int step = 0; step < 3; ++step) {
    ASSERT_TRUE(embedded.refit(model));
  }
  EXPECT_NEAR(embedded.describe(model).back(), 3, 1e-6);
}

}  // namespace
}  // namespace progx

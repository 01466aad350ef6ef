// Normals, signs, and the side of the camera on which a point lies.
#include <gtest/gtest.h>

#include <numeric>

#include "models/algebra/mat3.h"
#include "models/structures.h"
#include "scene/normals.h"

namespace progx {
namespace {

TrueStructure matches_under(const Mat3& h, double least_x) {
  TrueStructure structure = make_structure(ModelType::kHomography, 1);
  for (int i = 0; i < structure.size(); ++i) {
    double* row = structure.rows.data() + 4L * i;
    row[0] += least_x + 0.5;
    const Vec3 mapped = h * Vec3{row[0], row[1], 1};
    row[2] = mapped.x / mapped.z;
    row[3] = mapped.y / mapped.z;
  }
  return structure;
}

TEST(Normals, AreEstimatedOnAPlaneAndZeroOnALine) {
  std::vector<int> all(kStructureSize);
  std::iota(all.begin(), all.end(), 0);
  const TrueStructure structure = make_structure(ModelType::kPlane, 1, 1e-3);
  const Embedded embedded(structure);
  double normal[3];
  estimate_normal(embedded.points(), all.data(), kStructureSize, normal);
  EXPECT_LT(norm(cross(vec3_at(normal), vec3_at(structure.normals.data()))), 1e-3);
  EXPECT_NEAR(norm(vec3_at(normal)), 1, 1e-3);
  for (const int count : {0, 1, 2}) {
    estimate_normal(embedded.points(), all.data(), count, normal);
    EXPECT_EQ(norm(vec3_at(normal)), 0);
  }
}

TEST(Normals, RefuseASampleOnlyIfTheyClearlyDisagree) {
  for (const ModelType type : {ModelType::kPlane, ModelType::kSphere}) {
    TrueStructure structure = make_structure(type, 1);
    const Vec3 truth = vec3_at(structure.normals.data());
    const auto solutions_with = [&](const Vec3& normal) {
      write(normal, structure.normals.data());
      return Embedded(structure).solve().size();
    };
    EXPECT_EQ(solutions_with(normalized(truth + perpendicular(truth))), 0U);
    EXPECT_EQ(solutions_with(normalized(truth * -2 + perpendicular(truth))), 1U);
    EXPECT_EQ(solutions_with({}), 1U);
  }
}

TEST(Homography, RefusesASampleOnBothSidesOfTheHorizon) {
  TrueStructure structure = make_structure(ModelType::kHomography, 1);
  structure.rows = {0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1, 1, 1};
  EXPECT_TRUE(Embedded(structure).solve().empty());
}

TEST(Homography, APointBehindTheCameraIsFar) {
  const Mat3 h = {{1, 0, 0}, {0, 1, 0}, {1, 0, 1}};
  TrueStructure structure = matches_under(h, 0);
  structure.rows.insert(structure.rows.end(), {-2, 1, 2, -1});
  const Embedded embedded(structure);
  const std::vector<double> residuals = embedded.residuals(embedded.solve().at(0));
  EXPECT_LT(residuals[kStructureSize - 1], 1e-6);
  EXPECT_GT(residuals[kStructureSize], 1e5);
}

TEST(Homography, SurvivesDescriptionWhenMirroredOrWithAZeroCorner) {
  for (const Mat3& h :
       {Mat3{{-1, 0, 0}, {0, 1, 0}, {0.1, 0, 1}}, Mat3{{0, 0, -1}, {0, 1, 0}, {1, 0, 0}}}) {
    const Embedded embedded(matches_under(h, 1));
    const std::vector<double> parameters = embedded.describe(embedded.solve().at(0));
    EXPECT_NEAR(parameters[8], h.z.z, 1e-9);
    for (const double sign : {1.0, -3.0}) {
      const auto entries = entries_of(mat3_at(parameters.data()) * sign);
      EXPECT_LT(
          embedded.rms(embedded.model_class().restore({entries.begin(), entries.end()}).value()),
          1e-6);
    }
  }
}

TEST(Fundamental, FitsRectifiedStereoWithRankTwo) {
  TrueStructure structure = make_structure(ModelType::kFundamental, 1);
  for (int i = 0; i < structure.size(); ++i) {
    structure.rows[4 * i + 3] = structure.rows[4 * i + 1];
  }
  const Embedded embedded(structure);
  Model model = embedded.best_solution().value();
  ASSERT_TRUE(embedded.refit(model));
  EXPECT_LT(embedded.rms(model), 1e-6);
  EXPECT_NEAR(determinant(mat3_at(embedded.describe(model).data())), 0, 1e-15);
}

TEST(Fundamental, RefusesAMatchThatCrossesTheEpipole) {
  // A camera that moves forwards sends every point outwards from the origin.
  TrueStructure structure = make_structure(ModelType::kFundamental, 1);
  for (int k = 0; k < 4 * structure.size(); k += 4) {
    const double growth = 1.2 + 0.02 * (k % 11);
    structure.rows[k + 2] = structure.rows[k] * growth;
    structure.rows[k + 3] = structure.rows[k + 1] * growth;
  }
  const auto finds_truth = [&] {
    const Embedded embedded(structure);
    const std::optional<Model> model = embedded.best_solution();
    return model && embedded.rms(*model) < 1e-6;
  };
  EXPECT_TRUE(finds_truth());
  structure.rows[2] *= -1;
  structure.rows[3] *= -1;
  EXPECT_FALSE(finds_truth());
}

TEST(VanishingPoint, ParallelSegmentsMeetAtInfinity) {
  TrueStructure structure = make_structure(ModelType::kVanishingPoint, 1);
  structure.rows = {0, 0, 4, 3, 5, 1, -3, -5};
  const Embedded embedded(structure);
  const std::vector<double> point = embedded.describe(embedded.solve().at(0));
  EXPECT_LT(norm(cross(vec3_at(point.data()), {0.8, 0.6, 0})), 1e-12);
  EXPECT_GE(point[2], 0);
}

TEST(VanishingPoint, SegmentsThatCrossGiveNone) {
  TrueStructure structure = make_structure(ModelType::kVanishingPoint, 1);
  structure.rows = {0, 0, 4, 4, 0, 3, 4, 0};
  EXPECT_TRUE(Embedded(structure).solve().empty());
}

}  // namespace
}  // namespace progx

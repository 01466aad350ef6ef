// What every model class promises.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "models/structures.h"

namespace progx {
namespace {

constexpr int kTrials = 200;
constexpr double kNoise = 1e-3;
constexpr double kFloatError = 1e-6;  // of a residual, in a scene 1 across

class ModelContract : public testing::TestWithParam<ModelType> {};

// The share by which a refit may miss the least cost. That of a fundamental matrix freezes the
// Sampson denominators, which is exact to first order in the noise.
double slack_of(ModelType type) {
  return type == ModelType::kFundamental ? 1e-3 : 1e-7;
}

Model truth_of(const TrueStructure& structure, const Embedded& embedded) {
  return embedded.model_class().restore(structure.parameters).value();
}

void converge(const Embedded& embedded, Model& model, const std::vector<float>& weights = {}) {
  for (int step = 0; step < 8; ++step) {
    ASSERT_TRUE(embedded.refit(model, weights));
  }
}

double reference_cost(const TrueStructure& structure, const std::vector<double>& parameters) {
  double sum = 0;
  for (int i = 0; i < structure.size(); ++i) {
    sum += std::pow(
        reference_residual(structure.spec, parameters, &structure.rows[i * structure.dimension]),
        2);
  }
  return sum;
}

TEST_P(ModelContract, RecoversTheModelFromACleanSample) {
  int refused = 0;
  for (int seed = 0; seed < kTrials; ++seed) {
    const TrueStructure structure = make_structure(GetParam(), seed);
    const Embedded embedded(structure);
    if (const auto model = embedded.best_solution()) {
      EXPECT_LT(std::sqrt(reference_cost(structure, embedded.describe(*model))), 1e-7) << seed;
      EXPECT_LT(embedded.rms(*model), kFloatError) << seed;
    } else {
      ++refused;
    }
  }
  // One pair of a cylinder's normals in thirty is within 3 degrees of parallel.
  EXPECT_LE(refused, GetParam() == ModelType::kCylinder ? kTrials / 15 : 0);
}

TEST_P(ModelContract, RefusesASampleThatRepeatsAPoint) {
  for (int seed = 0; seed < kTrials; ++seed) {
    TrueStructure structure = make_structure(GetParam(), seed, kNoise);
    std::copy_n(structure.rows.begin(), structure.dimension,
                structure.rows.begin() + structure.dimension);
    EXPECT_TRUE(Embedded(structure).solve().empty()) << seed;
  }
}

TEST_P(ModelContract, RefusesASampleOnALineUnlessItIsALine) {
  for (int seed = 0; seed < kTrials; ++seed) {
    TrueStructure structure = make_structure(GetParam(), seed);
    const int d = structure.dimension;
    for (int k = 0; k < kMaxSampleSize * d; ++k) {
      const int row = k / d;
      const int column = k % d;
      structure.rows[k] = (0.03 * row + (column < 2 ? 0 : 0.1)) * (1 + column % 2);
    }
    structure.normals.clear();
    EXPECT_EQ(Embedded(structure).solve().size(), GetParam() == ModelType::kLine ? 1U : 0U) << seed;
  }
}

TEST_P(ModelContract, ResidualsAreTheDocumentedDistances) {
  for (int seed = 0; seed < kTrials; ++seed) {
    const TrueStructure structure = make_structure(GetParam(), seed, 0.02);
    const Embedded embedded(structure);
    const std::vector<double> residuals = embedded.residuals(truth_of(structure, embedded));
    for (int i = 0; i < structure.size(); ++i) {
      const double* row = &structure.rows[i * structure.dimension];
      ASSERT_NEAR(residuals[i], reference_residual(structure.spec, structure.parameters, row),
                  kFloatError)
          << seed;
    }
  }
}

TEST_P(ModelContract, RefitsNeverRaiseTheCost) {
  for (int seed = 0; seed < kTrials; ++seed) {
    const TrueStructure structure = make_structure(GetParam(), seed, kNoise);
    const Embedded embedded(structure);
    Model model = truth_of(structure, embedded);
    for (int step = 0; step < 4; ++step) {
      const double before = reference_cost(structure, embedded.describe(model));
      ASSERT_TRUE(embedded.refit(model)) << seed;
      ASSERT_LT(reference_cost(structure, embedded.describe(model)),
                before * (step == 0 ? 1 : 1 + slack_of(GetParam())))
          << seed;
    }
  }
}

TEST_P(ModelContract, RefitsEndWhereNoNearbyModelIsBetter) {
  std::mt19937 generator(1);
  for (int seed = 0; seed < kTrials / 10; ++seed) {
    const TrueStructure structure = make_structure(GetParam(), seed, 5 * kNoise);
    const Embedded embedded(structure);
    Model model = truth_of(structure, embedded);
    converge(embedded, model);
    const std::vector<double> best = embedded.describe(model);
    for (int trial = 0; trial < 20; ++trial) {
      std::vector<double> nearby = best;
      for (double& parameter : nearby) {
        parameter += 1e-5 * (static_cast<double>(generator()) / 0x1p31 - 1);
      }
      nearby = embedded.describe(embedded.model_class().restore(nearby).value());
      ASSERT_GT(reference_cost(structure, nearby),
                reference_cost(structure, best) * (1 - slack_of(GetParam())))
          << seed;
    }
  }
}

TEST_P(ModelContract, RefitsIgnorePointsOfNoWeight) {
  const TrueStructure clean = make_structure(GetParam(), 1);
  TrueStructure structure = make_structure(GetParam(), 1, 0.01);
  std::copy_n(clean.rows.begin(), clean.rows.size() / 2, structure.rows.begin());
  std::vector<float> weights(kStructureSize);
  std::fill_n(weights.begin(), kStructureSize / 2, 0.5F);
  const Embedded embedded(structure);
  Model model = truth_of(structure, embedded);
  converge(embedded, model);
  EXPECT_GT(embedded.residuals(model)[0], kFloatError);
  converge(embedded, model, weights);
  EXPECT_LT(std::sqrt(reference_cost(clean, embedded.describe(model))), 1e-9);
}

TEST_P(ModelContract, ARefitOnTooFewPointsChangesNothing) {
  const TrueStructure structure = make_structure(GetParam(), 1, kNoise);
  const Embedded embedded(structure);
  const ModelClass& model_class = embedded.model_class();
  const Model truth = truth_of(structure, embedded);
  Model model = truth;
  EXPECT_FALSE(model_class.refit(embedded.points(), {nullptr, nullptr, 0}, model));
  EXPECT_FALSE(embedded.refit(model, std::vector<float>(model_class.sample_size() - 1, 1)));
  EXPECT_FALSE(embedded.refit(model, std::vector<float>(kStructureSize, 0)));
  EXPECT_EQ(model, truth);
}

TEST_P(ModelContract, ResidualsFollowTranslationAndScale) {
  const TrueStructure structure = make_structure(GetParam(), 2, kNoise);
  const Embedded embedded(structure);
  Model model = embedded.best_solution().value();
  converge(embedded, model);
  const std::vector<double> expected = embedded.residuals(model);
  for (const auto& [scale, shift] : {std::pair{1e-6, 0.0}, {1e6, -3e6}, {100.0, 5.4e6}}) {
    TrueStructure moved = structure;
    for (double& value : moved.rows) {
      value = value * scale + shift;
    }
    const auto [fx, fy, cx, cy] = structure.spec.intrinsics;
    moved.spec.intrinsics = {fx * scale, fy * scale, cx * scale + shift, cy * scale + shift};
    const Embedded other(moved);
    Model found = other.best_solution().value();
    converge(other, found);
    const std::vector<double> parameters = other.describe(found);
    const std::vector<double> restored =
        other.residuals(other.model_class().restore(parameters).value());
    for (int i = 0; i < moved.size(); ++i) {
      EXPECT_NEAR(
          reference_residual(moved.spec, parameters, &moved.rows[i * moved.dimension]) / scale,
          expected[i], 10 * kFloatError)
          << scale;
      EXPECT_NEAR(restored[i] / scale, expected[i], 10 * kFloatError) << scale;
    }
  }
}

TEST_P(ModelContract, RestoresNothingFromParametersThatAreNoModel) {
  const TrueStructure structure = make_structure(GetParam(), 1);
  const Embedded embedded(structure);
  const std::size_t count = structure.parameters.size();
  for (const double value : {0.0, std::nan(""), HUGE_VAL}) {
    EXPECT_FALSE(embedded.model_class().restore(std::vector<double>(count, value))) << value;
  }
  EXPECT_FALSE(embedded.model_class().restore({1}));
}

TEST_P(ModelContract, GivesOnlyFiniteValuesOnAnIntegerGrid) {
  std::mt19937 generator(1);
  for (int seed = 0; seed < 5 * kTrials; ++seed) {
    TrueStructure structure = make_structure(GetParam(), seed);
    for (double& value : structure.rows) {
      value = static_cast<double>(generator() % 3);
    }
    const Embedded embedded(structure);
    for (Model model : embedded.solve()) {
      for (int step = 0; step < 2; ++step) {
        ASSERT_TRUE(std::isfinite(embedded.rms(model))) << seed;
        for (const double parameter : embedded.describe(model)) {
          ASSERT_TRUE(std::isfinite(parameter)) << seed;
        }
        embedded.refit(model);
      }
    }
  }
}

TEST_P(ModelContract, EveryInstructionSetGivesTheSameBits) {
  for (int seed = 0; seed < kTrials / 10; ++seed) {
    const TrueStructure structure = make_structure(GetParam(), seed, 0.3);
    const Embedded scalar(structure, InstructionSet::kScalar);
    const Model model = truth_of(structure, scalar);
    for (const InstructionSet set : instruction_sets()) {
      EXPECT_EQ(Embedded(structure, set).residuals(model), scalar.residuals(model)) << name_of(set);
    }
  }
}

std::string name_of_class(const testing::TestParamInfo<ModelType>& info) {
  std::string name = description_of(info.param).name;
  std::replace(name.begin(), name.end(), '-', '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(EveryClass, ModelContract, testing::ValuesIn(structure_types()),
                         name_of_class);

}  // namespace
}  // namespace progx

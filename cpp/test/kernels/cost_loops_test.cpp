#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

#include "kernels/dispatch.h"

namespace progx {
namespace {

constexpr int kCount = 64 * kBlock;
constexpr float kBlur = 1e-7F;
constexpr float kScale = 3e3F;
constexpr float kSlope = 700;
constexpr float kLimit = 0.01F;

// Spread evenly over the octaves from 1e-9 to 1, with both extremes that a kernel gives.
std::vector<float> squared_residuals() {
  std::mt19937 generator(1);
  std::vector<float> squared = {0, kFarSquared};
  while (squared.size() < kCount) {
    squared.push_back(std::exp2(-30.0F * static_cast<float>(generator()) / 0x1p32F));
  }
  return squared;
}

struct Outputs {
  std::int64_t logarithmic = 0;
  std::int64_t truncated = 0;
  std::vector<std::int32_t> student = std::vector<std::int32_t>(kCount);
  std::vector<std::int32_t> quadratic = std::vector<std::int32_t>(kCount);
};

Outputs outputs_of(InstructionSet set) {
  const Kernels& kernels = kernels_for(set);
  const std::vector<float> squared = squared_residuals();
  const std::vector<float> limits(kCount, kLimit);
  const std::vector<float> caps(kCount, 0.5F);
  Outputs outputs;
  outputs.logarithmic = kernels.logarithmic_score(squared.data(), limits.data(), 1, kBlur, kCount);
  outputs.truncated = kernels.truncated_score(squared.data(), caps.data(), kScale, kCount);
  kernels.student_costs(squared.data(), kScale, kSlope, kLimit, kCount, outputs.student.data());
  kernels.quadratic_costs(squared.data(), kScale, kLimit, kCount, outputs.quadratic.data());
  return outputs;
}

TEST(CostLoops, FollowTheirFormulae) {
  const Outputs outputs = outputs_of(InstructionSet::kScalar);
  const std::vector<float> squared = squared_residuals();
  double logarithmic = 0;
  double truncated = 0;
  for (int i = 0; i < kCount; ++i) {
    const double r2 = squared[i];
    logarithmic += kScoreSteps * std::max(0.0, std::log2(kLimit / (r2 + kBlur)));
    truncated += kScoreSteps * std::clamp(1 - r2 * kScale, 0.0, 0.5);
    EXPECT_NEAR(outputs.student[i], r2 > kLimit ? kForbidden : kSlope * std::log2(1 + r2 * kScale),
                1 + 0.008 * kSlope);
    EXPECT_NEAR(outputs.quadratic[i], r2 > kLimit ? kForbidden : r2 * kScale, 1);
  }
  EXPECT_NEAR(static_cast<double>(outputs.logarithmic), logarithmic, 0.01 * logarithmic);
  EXPECT_NEAR(static_cast<double>(outputs.truncated), truncated, 0.01 * truncated);
}

TEST(CostLoops, EveryInstructionSetGivesTheSameBits) {
  const Outputs scalar = outputs_of(InstructionSet::kScalar);
  for (const InstructionSet set : instruction_sets()) {
    const Outputs outputs = outputs_of(set);
    EXPECT_EQ(outputs.logarithmic, scalar.logarithmic) << name_of(set);
    EXPECT_EQ(outputs.truncated, scalar.truncated) << name_of(set);
    EXPECT_EQ(outputs.student, scalar.student) << name_of(set);
    EXPECT_EQ(outputs.quadratic, scalar.quadratic) << name_of(set);
  }
}

}  // namespace
}  // namespace progx

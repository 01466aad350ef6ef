#include "evidence/quadratic_energy.h"

#include <algorithm>
#include <cmath>

namespace progx {
namespace {

// The paper's gamma, at which the cost would reach an outlier's, is 1.5 thresholds.
constexpr float kSquaredGamma = 2.25F;

// The factor of one-sided edges that gives them all the full weight.
constexpr double kNoFading = 1e30;

// These keep the scale finite, and sums of label costs within 64 bits.
constexpr float kLeastLimit = 1e-20F;
constexpr double kDearestLabel = 1e9;

}  // namespace

QuadraticEnergy::QuadraticEnergy(const Problem& problem, const Scene& scene)
    : Energy(join_neighbors(problem, scene, problem.options.edge_weight * kCostUnit, kNoFading, 1),
             std::vector<std::int32_t>(padded(scene.size()), kCostUnit)),
      kernels_(problem.kernels),
      limit_(squared_threshold(problem)),
      scale_(1 / (kSquaredGamma * std::max(limit_, kLeastLimit))),
      sigma_(std::sqrt(static_cast<double>(limit_)) / 2),
      label_cost_(static_cast<std::int64_t>(std::min(problem.options.label_cost, kDearestLabel) *
                                            kCostUnit)) {}

void QuadraticEnergy::costs(const Structure& /*structure*/, const float* squared, int count,
                            std::int32_t* costs) const {
  kernels_.quadratic_costs(squared, scale_ * kCostUnit, limit_, count, costs);
}

void QuadraticEnergy::weigh(const Structure& /*structure*/, float* squared, int count) const {
  std::fill_n(squared, count, 1.0F);
}

float QuadraticEnergy::inlier_bound(int /*spec*/, std::int32_t cost, bool /*explained*/) const {
  return static_cast<float>(cost) / kCostUnit;
}

std::int64_t QuadraticEnergy::score(int /*spec*/, const Model& /*model*/, const float* squared,
                                    const float* inlier_bounds, int count) const {
  return kernels_.truncated_score(squared, inlier_bounds, scale_, count) *
         (kCostUnit / kScoreSteps);
}

float QuadraticEnergy::scoring_limit(float inlier_bound) const {
  return inlier_bound / scale_;
}

}  // namespace progx

#pragma once

#include "evidence/energy.h"

namespace progx {

// The paper's energy: one threshold for every instance, and a cost that grows with the square of
// the residual. An outlier costs 1.
class QuadraticEnergy final : public Energy {
 public:
  QuadraticEnergy(const Problem& problem, const Scene& scene);

  std::int32_t outlier_offset(int /*outliers*/) const override { return 0; }
  void costs(const Structure& structure, const float* squared, int count,
             std::int32_t* costs) const override;
  std::int32_t offset(const Structure& /*structure*/, int /*support*/) const override { return 0; }
  std::int64_t label_cost(const Structure& /*structure*/) const override { return label_cost_; }
  double min_sigma(int /*spec*/, const Model& /*model*/) const override { return sigma_; }
  double max_sigma(int /*spec*/) const override { return sigma_; }
  double better_sigma(const Structure& /*structure*/, const float* /*squared*/,
                      int /*count*/) const override {
    return sigma_;
  }
  void weigh(const Structure& structure, float* squared, int count) const override;
  float inlier_bound(int spec, std::int32_t cost, bool explained) const override;
  std::int64_t score(int spec, const Model& model, const float* squared, const float* inlier_bounds,
                     int count) const override;
  float scoring_limit(float inlier_bound) const override;

 private:
  const Kernels& kernels_;
  float limit_;  // the squared threshold
  float scale_;  // 1 / gamma^2
  double sigma_;
  std::int64_t label_cost_;
};

}  // namespace progx

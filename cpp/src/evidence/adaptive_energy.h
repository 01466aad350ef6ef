#pragma once

#include <optional>

#include "evidence/energy.h"
#include "scene/grid.h"

namespace progx {

// The negative log-likelihood of a mixture: each instance has Student-distributed residuals of its
// own scale, and its own share of the points. Tuning names the terms.
class AdaptiveEnergy final : public Energy {
 public:
  AdaptiveEnergy(const Problem& problem, const Scene& scene);

  std::int32_t clutter_cost(const double* row) const override;
  std::int32_t outlier_offset(int outliers) const override;
  void costs(const Structure& structure, const float* squared, int count,
             std::int32_t* costs) const override;
  std::int32_t offset(const Structure& structure, int support) const override;
  std::int64_t label_cost(const Structure& structure) const override;
  double min_sigma(int spec, const Model& model) const override;
  double max_sigma(int spec) const override { return classes_[spec].max_sigma; }
  double better_sigma(const Structure& structure, const float* squared, int count) const override;
  void weigh(const Structure& structure, float* squared, int count) const override;
  float inlier_bound(int spec, std::int32_t cost, bool explained) const override;
  std::int64_t score(int spec, const Model& model, const float* squared, const float* inlier_bounds,
                     int count) const override;
  float scoring_limit(float inlier_bound) const override { return inlier_bound; }

 private:
  struct ClassTerms {
    const Tuning* tuning;
    const ModelClass* geometry;
    double min_sigma;
    double max_sigma;
    double inlier_cost;
    double label_cost;
    double free_points;      // as many points as a model can pass through exactly
    double hypothesis_cost;  // of a point at a residual of 1, under the sigma that suits it best
    double widest_blur;      // that still lets a hypothesis score
    double octaves_per_nat;  // of squared residual, under that sigma
  };

  float scale_of(const Structure& structure) const;

  const Frame& frame_;
  const Kernels& kernels_;
  const Tuning& tuning_;
  double points_;
  float limit_;

  // Only if every class is a SurfaceClass.
  std::optional<Grid> grid_;
  std::vector<const SurfaceClass*> surfaces_;
  double typical_radius_ = 0;  // of a neighbourhood
  std::vector<ClassTerms> classes_;
};

}  // namespace progx

#include "search/termination/stopping_rule.h"

#include <algorithm>

#include "models/algebra/logarithm.h"
#include "search/proposal/sampler.h"

namespace progx {
namespace {

// Structures with fewer points, or a smaller share of the unexplained ones, are not waited for.
constexpr int kLeastSupport = 12;
constexpr double kLeastShare = 0.005;

// The more instances there are, the more of a round goes to hypotheses that repeat them.
constexpr int kInstancesPerRound = 6;

}  // namespace

StoppingRule::StoppingRule(const Problem& problem, const Scene& scene)
    : tuning_(problem.tuning()),
      budget_(problem.budget),
      samples_per_round_(tuning_.samples * problem.class_count()),
      samples_per_ratio_(-logarithm(1 - problem.options.confidence) * problem.class_count() /
                         (Sampler::kUnexplainedSeeds * tuning_.hit_rate)),
      least_support_(kLeastSupport) {
  for (int spec = 0; spec < problem.class_count(); ++spec) {
    least_support_ = std::max(least_support_, problem.required_support(scene, spec));
  }
}

double StoppingRule::samples_needed(const CompoundModel& compound) const {
  const double ratio =
      static_cast<double>(compound.support(0)) / std::max(least_support_, trusted_support_);
  return samples_per_ratio_ * std::min(ratio, 1 / kLeastShare);
}

// Rounds grow while they find nothing, so that few of them reach the bound.
int StoppingRule::samples(const CompoundModel& compound) const {
  const double missing = samples_needed(compound) - fruitless_samples_;
  return static_cast<int>(std::max(samples_per_round_, std::min(missing + 1, fruitless_samples_)));
}

void StoppingRule::trust(const CompoundModel& compound) {
  trusted_support_ = compound.support(1);
  for (int label = 2; label <= compound.size(); ++label) {
    trusted_support_ = std::min(trusted_support_, compound.support(label));
  }
  trusted_support_ /= 2;
}

void StoppingRule::record(std::int64_t drawn, bool improved) {
  // A round that was cut short proves nothing.
  if (budget_.spent() && !improved) {
    return;
  }
  const auto samples = static_cast<double>(drawn - drawn_);
  drawn_ = drawn;
  trusted_support_ = improved ? 0 : trusted_support_;
  fruitless_samples_ = improved ? 0 : fruitless_samples_ + samples;
  fruitless_rounds_ = improved ? 0 : fruitless_rounds_ + (samples > 0 ? 1 : 0);
}

bool StoppingRule::reached(const CompoundModel& compound) const {
  const int patience = trusted_support_ > 0 ? 1
                                            : static_cast<int>(tuning_.patience) +
                                                  compound.size() / kInstancesPerRound;
  return (fruitless_rounds_ >= patience && fruitless_samples_ >= samples_needed(compound)) ||
         budget_.spent();
}

double StoppingRule::unseen_support(const CompoundModel& compound) const {
  return compound.support(0) * samples_per_ratio_ /
         std::max(fruitless_samples_, samples_per_ratio_);
}

}  // namespace progx

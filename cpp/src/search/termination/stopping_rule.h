#pragma once

#include "search/compound_model.h"

namespace progx {

// The paper's termination criterion, for a local sampler. A sample is seeded on an unseen structure
// of n among u unexplained points with a chance in proportion to n / u, and then leads to it with
// the class's hit rate. So k fruitless samples bound n, with the asked confidence.
class StoppingRule {
 public:
  StoppingRule(const Problem& problem, const Scene& scene);

  // How many samples the next round should draw.
  int samples(const CompoundModel& compound) const;

  int fruitless_rounds() const { return fruitless_rounds_; }

  // For instances taken over from an earlier fit, whose search need not be repeated: until there is
  // an improvement, only a newcomer of about their size is waited for.
  void trust(const CompoundModel& compound);

  // After a round; `drawn` counts the samples of all rounds so far.
  void record(std::int64_t drawn, bool improved);

  // Whether nothing of a size that matters can be left, or the budget is spent.
  bool reached(const CompoundModel& compound) const;

  // In points of the scene.
  double unseen_support(const CompoundModel& compound) const;

 private:
  double samples_needed(const CompoundModel& compound) const;

  const Tuning& tuning_;
  Budget& budget_;
  double samples_per_round_;
  double samples_per_ratio_;  // that a structure needs for each unexplained point per own point
  int least_support_;
  int trusted_support_ = 0;  // the least that is waited for while the start is trusted
  std::int64_t drawn_ = 0;
  double fruitless_samples_ = 0;
  int fruitless_rounds_ = 0;
};

}  // namespace progx

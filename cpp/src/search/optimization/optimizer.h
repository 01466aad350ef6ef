#pragma once

#include <cstdint>
#include <vector>

#include "search/optimization/pearl.h"
#include "search/proposal/local_optimizer.h"

namespace progx {

// The multi-instance optimisation. Each change is tried on a copy, optimised by PEARL, and kept
// only if the energy is then lower: so the energy never rises.
class Optimizer {
 public:
  Optimizer(const Problem& problem, const Scene& scene, const Energy& energy);

  // Tries the compound model with the proposal in it. True if that saves enough to count as an
  // improvement.
  bool integrate(const Proposal& proposal, CompoundModel& compound);

  // Gives a proposal its members as a new instance, without optimising.
  void activate(const Proposal& proposal, CompoundModel& trial) const;

  // Optimises the trial, and makes it the compound model if it is better.
  bool adopt(CompoundModel trial, CompoundModel& compound);

  // Refits and expands every instance, also those that recent changes seemed not to touch.
  void resettle(CompoundModel& compound);

  // Merges, removes and reclasses instances from `first_label` on, as long as that lowers the
  // energy. True if it did.
  bool simplify(CompoundModel& compound, int first_label);

  // Splits instances in two where that lowers the energy. True if it did.
  bool split(CompoundModel& compound);

 private:
  ActiveInstance refitted(const ActiveInstance& instance, const std::vector<int>& points);
  bool try_split(CompoundModel& compound, int label, const std::vector<int>& part);
  bool try_merge(CompoundModel& compound, int a, int b, std::int64_t boundary);
  std::int64_t fit_afresh(Structure& structure, const std::vector<int>& members,
                          std::int64_t to_beat);
  bool try_richer(CompoundModel& compound, int label);
  bool try_removal(CompoundModel& compound, int label, std::int64_t boundary);
  bool simplify_instance(CompoundModel& compound, int label);

  const Problem& problem_;
  const Scene& scene_;
  const Energy& energy_;
  Refitter refitter_;
  Pearl pearl_;
  DistanceField field_;
};

}  // namespace progx

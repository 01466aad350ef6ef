#pragma once

#include <utility>

#include "search/optimization/moves.h"
#include "search/optimization/pearl.h"
#include "search/proposal/proposal.h"

namespace progx {

// The multi-instance optimisation. Each change is tried on a copy, optimised by PEARL, and kept
// only if the energy is then lower: so the energy never rises.
class Optimizer {
 public:
  Optimizer(const Problem& problem, const Scene& scene, const Energy& energy);

  // Tries the compound model with the proposal in it. True if that is an improvement.
  bool integrate(const Proposal& proposal, CompoundModel& compound);

  // Refits and relabels all instances, then merges, removes and splits them. This undoes what early
  // proposals got wrong for want of the later ones. It does nothing unless a proposal has been
  // taken in since the last time. True if it merged, removed, reclassed or split any.
  bool reorganize(CompoundModel& compound);

  // For several proposals at once: activate() gives each its members in a trial, and adopt()
  // optimises that and makes it the compound model if it is better.
  void activate(const Proposal& proposal, CompoundModel& trial) const;
  bool adopt(CompoundModel trial, CompoundModel& compound) {
    return pearl_.adopt(std::move(trial), compound);
  }

 private:
  void refit_all(CompoundModel& compound);

  const Problem& problem_;
  const Energy& energy_;
  Refitter refitter_;
  Pearl pearl_;
  Moves moves_;
  bool reorganized_ = true;  // since the last proposal was taken in
};

}  // namespace progx

#pragma once

#include <functional>
#include <vector>

#include "search/optimization/optimizer.h"
#include "search/proposal/proposer.h"
#include "search/termination/stopping_rule.h"
#include "search/validation/validator.h"

namespace progx {

// The search of one scene: propose, validate, optimise, until nothing can be left.
class ProgressiveX {
 public:
  ProgressiveX(const Problem& problem, const Scene& scene, const Energy& energy);

  // Tries the `start` structures first. Calls `on_change` after each change of the instances.
  void run(const std::vector<Structure>& start, const std::function<void()>& on_change);

  const CompoundModel& compound() const { return compound_; }
  double unseen_support() const { return termination_.unseen_support(compound_); }
  bool has_solved() const { return proposer_.has_solved(); }

 private:
  const Problem& problem_;
  const Scene& scene_;
  CompoundModel compound_;
  Proposer proposer_;
  Validator validator_;
  Optimizer optimizer_;
  StoppingRule termination_;
};

}  // namespace progx

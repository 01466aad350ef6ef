#pragma once

#include <optional>
#include <vector>

#include "search/compound_model.h"
#include "search/proposal/proposal.h"
#include "search/validation/min_hash.h"

namespace progx {

// Spares the optimiser the proposals that it has as good as seen.
class Validator {
 public:
  Validator(const Problem& problem, const Scene& scene, const Energy& energy);

  // False if the proposal's points are nearly those of an active instance, of the whole compound
  // model, or of an earlier proposal that failed to change it, unless it fits them clearly better.
  bool is_novel(const Proposal& proposal, const CompoundModel& compound);

 private:
  struct Tried {
    MinHash sketch;
    std::int64_t gain;
  };

  bool repeats_active(const MinHash& sketch, int support, const CompoundModel& compound) const;

  const Problem& problem_;
  const Energy& energy_;
  std::vector<int> places_;
  std::optional<std::int64_t> tried_against_;  // the energy of the compound model
  std::vector<Tried> tried_;
};

}  // namespace progx

#pragma once

#include "graph/alpha_expansion.h"
#include "search/compound_model.h"
#include "search/refitter.h"

namespace progx {

// PEARL (Isack and Boykov, 2012): refits in turn with alpha-expansions under label costs.
class Pearl {
 public:
  Pearl(const Problem& problem, const Scene& scene, const Energy& energy);

  // Optimises a trial, and makes it the compound model if its energy is then lower.
  bool adopt(CompoundModel trial, CompoundModel& compound);

 private:
  // Optimises a trial until it converges, or until it is plain that it will not beat the present
  // model. Leaves it priced, and with no instance that is too small, due to chance, of a needlessly
  // rich class, or one too many.
  void optimize(CompoundModel& trial, const CompoundModel& present);

  void refit(CompoundModel& trial, int label);
  void expand(CompoundModel& trial, int label);
  void drop_small(CompoundModel& trial) const;
  bool prune(CompoundModel& trial, int newcomer);
  bool prune(CompoundModel& trial, int label, int newcomer);

  const Problem& problem_;
  const Scene& scene_;
  Refitter refitter_;
  AlphaExpansion expansion_;
};

}  // namespace progx

#pragma once

#include <cstdint>
#include <vector>

#include "search/optimization/pearl.h"

namespace progx {

// The changes that no expansion can make: to merge two half-right instances, split a wrong one,
// remove one, or give it a richer class. Each is a trial that PEARL adopts or refuses.
class Moves {
 public:
  Moves(const Problem& problem, const Scene& scene, const Energy& energy, Pearl& pearl);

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
  Pearl& pearl_;
  Refitter refitter_;
  DistanceField field_;
};

}  // namespace progx

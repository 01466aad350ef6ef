// Ways in which an instance might really be two.
#pragma once

#include <vector>

#include "search/compound_model.h"

namespace progx {

// Parts of an instance, each ascending and with at least `least` points on both sides: its
// connected pieces but the largest, and one side of a cut across its length.
std::vector<std::vector<int>> parts_of(const Scene& scene, const Energy& energy,
                                       const CompoundModel& compound, int label, int least);

}  // namespace progx

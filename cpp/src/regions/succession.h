#pragma once

#include <vector>

#include "regions/fitter.h"

namespace progx {

// Tells each region which starting instance it continues, if any: the closest pairs first.
void find_predecessors(const Fitter& fitter, const std::vector<Instance>& start, Regions& regions);

}  // namespace progx

#pragma once

#include <vector>

#include "search/optimization/optimizer.h"
#include "search/proposal/proposer.h"

namespace progx {

// Adjusts the structures of an earlier fit to this scene one after another, and optimises them
// together once. True if any is then in the compound model.
bool warm_start(const Problem& problem, const Scene& scene, const std::vector<Structure>& start,
                Proposer& proposer, Optimizer& optimizer, CompoundModel& compound);

}  // namespace progx

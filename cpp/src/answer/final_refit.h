#pragma once

#include <vector>

#include "answer/findings.h"

namespace progx {

// Refits each structure to all its points. Those that end beyond the threshold become outliers.
void final_refit(const Problem& problem, const Points& points, std::vector<int>& labels,
                 Findings& findings);

}  // namespace progx

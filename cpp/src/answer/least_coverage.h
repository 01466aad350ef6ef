#pragma once

#include <cstdint>
#include <vector>

#include "models/problem.h"

namespace progx {

// Per structure, whether its rows cover less of it than its class asks. Label k is structure k - 1.
std::vector<std::uint8_t> under_least_coverage(const Problem& problem,
                                               const std::vector<Structure>& structures,
                                               const std::vector<std::int32_t>& labels);

}  // namespace progx

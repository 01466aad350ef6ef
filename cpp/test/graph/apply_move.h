#pragma once

#include <cstdint>

#include "graph/labeling.h"

namespace progx {

inline void apply(const Move& move, int alpha, const std::int32_t* alpha_costs,
                  Labeling& labeling) {
  for (const int point : move.points) {
    --labeling.sizes[labeling.labels[point]];
    labeling.labels[point] = alpha;
    labeling.costs[point] = alpha_costs[point];
  }
  labeling.sizes[alpha] += static_cast<int>(move.points.size());
}

}  // namespace progx

#include "graph/labeling.h"

#include <numeric>

namespace progx {

std::int64_t energy_of(const Labeling& labeling, const NeighborGraph& graph) {
  std::int64_t energy = std::accumulate(labeling.costs.begin(), labeling.costs.end(),
                                        graph.boundary_cost(labeling.labels));
  for (std::size_t label = 0; label < labeling.sizes.size(); ++label) {
    if (labeling.sizes[label] > 0) {
      energy += std::int64_t{labeling.offsets[label]} * labeling.sizes[label];
      energy += labeling.label_costs[label];
    }
  }
  return energy;
}

void apply(const Move& move, int alpha, const std::int32_t* alpha_costs, Labeling& labeling) {
  for (const int point : move.points) {
    --labeling.sizes[labeling.labels[point]];
    labeling.labels[point] = alpha;
    labeling.costs[point] = alpha_costs[point];
  }
  labeling.sizes[alpha] += static_cast<int>(move.points.size());
}

}  // namespace progx

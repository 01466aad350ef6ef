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

}  // namespace progx

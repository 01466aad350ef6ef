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

std::vector<std::vector<int>> group_by_label(const std::vector<int>& labels, int instances) {
  std::vector<std::vector<int>> groups(instances + 1);
  for (int i = 0; i < static_cast<int>(labels.size()); ++i) {
    groups[labels[i]].push_back(i);
  }
  return groups;
}

}  // namespace progx

#pragma once

#include <cstdint>
#include <vector>

#include "graph/neighbor_graph.h"

namespace progx {

struct Labeling {
  std::vector<int> labels;                // per point
  std::vector<std::int32_t> costs;        // per point: its data cost, without its label's offset
  std::vector<int> sizes;                 // per label
  std::vector<std::int32_t> offsets;      // per label: added to the data cost of each of its points
  std::vector<std::int64_t> label_costs;  // per label: paid while it has a point; not negative
};

// Points that change to one label.
struct Move {
  std::vector<int> points;  // ascending
  std::int64_t change = 0;  // of the energy
};

// The sum of the data, smoothness and label costs.
std::int64_t energy_of(const Labeling& labeling, const NeighborGraph& graph);

// The points of each label, ascending.
std::vector<std::vector<int>> group_by_label(const std::vector<int>& labels, int instances);

}  // namespace progx

#pragma once

#include <cstdint>
#include <vector>

#include "graph/neighbor_graph.h"

namespace progx {

// For each point, the most that a change of its label can save on its edges to other labels. Most
// points have no such edge, and one labelling is much like the last, so only changes are visited.
class Borders {
 public:
  explicit Borders(const NeighborGraph& graph)
      : graph_(graph), labels_(graph.size()), weights_(graph.size()) {}

  void follow(const std::vector<int>& labels);

  const std::int32_t* weights() const { return weights_.data(); }

 private:
  void relabel(int point, int label);

  const NeighborGraph& graph_;
  std::vector<int> labels_;
  std::vector<std::int32_t> weights_;
};

}  // namespace progx

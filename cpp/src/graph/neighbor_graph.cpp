#include "graph/neighbor_graph.h"

#include <functional>
#include <numeric>

namespace progx {

NeighborGraph::NeighborGraph(int points, const std::vector<Edge>& edges)
    : starts_(points + 1), arcs_(2 * edges.size()) {
  for (const Edge& edge : edges) {
    ++starts_[edge.a];
    ++starts_[edge.b];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  const auto prepend = [this](int from, int to, const Edge& edge) {
    arcs_[--starts_[from]] = {to, edge.weight, edge.outlier_weight};
  };
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
    prepend(edge->a, edge->b, *edge);
    prepend(edge->b, edge->a, *edge);
  }
}

std::int64_t NeighborGraph::boundary_cost(const std::vector<int>& labels) const {
  if (std::adjacent_find(labels.begin(), labels.end(), std::not_equal_to<>()) == labels.end()) {
    return 0;
  }
  std::int64_t twice = 0;
  for (int point = 0; point < size(); ++point) {
    for (const Arc& arc : arcs(point)) {
      twice += arc.cost(labels[point], labels[arc.to]);
    }
  }
  return twice / 2;
}

}  // namespace progx

#include "graph/borders.h"

#include <algorithm>

namespace progx {
namespace {

// What an arc adds to the border of its end that has `label`.
std::int32_t share(const NeighborGraph::Arc& arc, int label, int other) {
  const std::int32_t most = std::max(label == 0 ? 0 : arc.weight, arc.outlier_weight);
  return most & -static_cast<std::int32_t>(label != other);
}

}  // namespace

void Borders::follow(const std::vector<int>& labels) {
  if (labels == labels_) {
    return;
  }
  for (int point = 0; point < graph_.size(); ++point) {
    if (labels[point] != labels_[point]) {
      relabel(point, labels[point]);
    }
  }
}

void Borders::relabel(int point, int label) {
  const int former = labels_[point];
  std::int32_t weight = 0;
  for (const NeighborGraph::Arc& arc : graph_.arcs(point)) {
    const int other = labels_[arc.to];
    weight += share(arc, label, other);
    weights_[arc.to] += share(arc, other, label) - share(arc, other, former);
  }
  labels_[point] = label;
  weights_[point] = weight;
}

}  // namespace progx

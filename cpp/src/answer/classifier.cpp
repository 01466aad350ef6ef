#include "answer/classifier.h"

#include <algorithm>
#include <array>

namespace progx {

Classifier::Classifier(const Problem& problem, const Layer& layer)
    : problem_(problem),
      layer_(layer),
      margins_(layer.size() + 1),
      outlier_costs_(layer.scene.size()),
      own_edge_costs_(layer.scene.size()) {
  for (int point = 0; point < layer.scene.size(); ++point) {
    outlier_costs_[point] = layer.energy.outlier_costs()[point] + layer.offsets[0] +
                            edge_cost(point, 0) -
                            layer.energy.clutter_cost(layer.scene.points.row(point));
    own_edge_costs_[point] = edge_cost(point, layer.labels[point]);
  }
  const std::vector<std::vector<int>> groups = group_by_label(layer.labels, layer.size());
  for (int label = 1; label <= layer.size(); ++label) {
    margins_[label] = squared_margin(label, groups[label]);
  }
}

// Well beyond the residual at which a typical member would rather be an outlier, or a later search
// would take the tails of the noise for structures.
float Classifier::squared_margin(int label, const std::vector<int>& members) const {
  constexpr int kRungs = 2 * kBlock;
  constexpr float kRung = 1.5F;
  constexpr float kBeyond = 3.0F;
  std::int64_t as_outliers = 0;
  for (const int point : members) {
    as_outliers +=
        outlier_costs_[point] + layer_.energy.clutter_cost(layer_.scene.points.row(point));
  }
  const std::int64_t typical = as_outliers / static_cast<std::int64_t>(members.size());
  const Structure& structure = layer_.structures[label - 1];
  std::array<float, kRungs> squared{static_cast<float>(structure.sigma * structure.sigma)};
  for (int rung = 1; rung < kRungs; ++rung) {
    squared[rung] = squared[rung - 1] * kRung;
  }
  std::array<std::int32_t, kRungs> costs{};
  layer_.energy.costs(structure, squared.data(), kRungs, costs.data());
  int rung = 0;
  while (rung < kRungs - 1 && costs[rung] + layer_.offsets[label] < typical) {
    ++rung;
  }
  return kBeyond * squared[rung];
}

// Pieces of one instance differ only in place, so a piece must be among the neighbours.
std::int32_t Classifier::edge_cost(int host, int label) const {
  std::int32_t cost = 0;
  bool present = label == 0 || layer_.labels[host] == label;
  for (const NeighborGraph::Arc& arc : layer_.energy.graph().arcs(host)) {
    cost += arc.cost(label, layer_.labels[arc.to]);
    present = present || layer_.labels[arc.to] == label;
  }
  return present || !problem_.options.separate_pieces ? cost : kForbidden;
}

std::vector<int> Classifier::hosts_of(const Points& points, int first, int count) const {
  const std::size_t dimension = layer_.scene.position_dimension;
  std::vector<float> positions(count * dimension);
  for (int i = 0; i < count; ++i) {
    problem_.frame().locate(points.row(first + i), &positions[i * dimension]);
  }
  std::vector<int> hosts(count);
  layer_.scene.tree->nearby(positions.data(), count, hosts.data());
  return hosts;
}

Classifier::Verdicts Classifier::classify(const Points& points, int first, int count) const {
  Verdicts verdicts{std::vector<int>(count), std::vector<std::uint8_t>(count)};
  std::vector<float> squared(padded(count) + 1);
  std::vector<std::int32_t> costs(padded(count));
  std::vector<int> close(count + 1);
  const std::vector<int> hosts = hosts_of(points, first, count);
  std::vector<std::int32_t> least(count);
  for (int i = 0; i < count; ++i) {
    least[i] = outlier_costs_[hosts[i]] + layer_.energy.clutter_cost(points.row(first + i));
  }
  for (int label = 1; label <= layer_.size(); ++label) {
    const Structure& structure = layer_.structures[label - 1];
    problem_.model_class(structure.spec)
        .squared_residuals(structure.model, points, first, padded(count), squared.data());
    const float margin = margins_[label];
    int found = 0;
    for (int i = 0; i < count; ++i) {
      close[found] = i;
      found += squared[i] < margin ? 1 : 0;
    }
    for (int j = 0; j < found; ++j) {
      squared[j] = squared[close[j]];
      verdicts.near[close[j]] = 1;
    }
    layer_.energy.costs(structure, squared.data(), padded(found), costs.data());
    for (int j = 0; j < found; ++j) {
      const int i = close[j];
      const int host = hosts[i];
      const std::int32_t data = costs[j] + layer_.offsets[label];
      if (data >= least[i]) {
        continue;
      }
      const std::int32_t edges =
          layer_.labels[host] == label ? own_edge_costs_[host] : edge_cost(host, label);
      const std::int32_t cost = data + edges;
      if (cost < least[i]) {
        least[i] = cost;
        verdicts.labels[i] = label;
      }
    }
  }
  return verdicts;
}

}  // namespace progx

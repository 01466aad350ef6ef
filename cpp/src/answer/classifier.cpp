#include "answer/classifier.h"

#include <algorithm>
#include <array>

namespace progx {

Classifier::Classifier(const Problem& problem, const Findings& findings)
    : problem_(problem),
      findings_(findings),
      margins_(findings.size() + 1),
      outlier_costs_(findings.scene.size()),
      own_edge_costs_(findings.scene.size()) {
  for (int point = 0; point < findings.scene.size(); ++point) {
    outlier_costs_[point] = findings.energy.outlier_costs()[point] + findings.offsets[0] +
                            edge_cost(point, 0) -
                            findings.energy.clutter_cost(findings.scene.points.row(point));
    own_edge_costs_[point] = edge_cost(point, findings.labels[point]);
  }
  const std::vector<std::vector<int>> groups = group_by_label(findings.labels, findings.size());
  for (int label = 1; label <= findings.size(); ++label) {
    margins_[label] = squared_margin(label, groups[label]);
  }
}

// Well beyond the residual at which a typical member would rather be an outlier, or a later search
// would take the tails of the noise for structures.
float Classifier::squared_margin(int label, const std::vector<int>& members) const {
  constexpr int kLevels = 2 * kBlock;
  constexpr float kLevelRatio = 1.5F;
  constexpr float kBeyond = 3.0F;
  std::int64_t as_outliers = 0;
  for (const int point : members) {
    as_outliers +=
        outlier_costs_[point] + findings_.energy.clutter_cost(findings_.scene.points.row(point));
  }
  const std::int64_t typical = as_outliers / static_cast<std::int64_t>(members.size());
  const Structure& structure = findings_.structures[label - 1];
  std::array<float, kLevels> squared{static_cast<float>(structure.sigma * structure.sigma)};
  for (int level = 1; level < kLevels; ++level) {
    squared[level] = squared[level - 1] * kLevelRatio;
  }
  std::array<std::int32_t, kLevels> costs{};
  findings_.energy.costs(structure, squared.data(), kLevels, costs.data());
  int level = 0;
  while (level < kLevels - 1 && costs[level] + findings_.offsets[label] < typical) {
    ++level;
  }
  return kBeyond * squared[level];
}

// Pieces of one instance differ only in place, so a piece must be among the neighbours.
std::int32_t Classifier::edge_cost(int proxy, int label) const {
  std::int32_t cost = 0;
  bool present = label == 0 || findings_.labels[proxy] == label;
  for (const NeighborGraph::Arc& arc : findings_.energy.graph().arcs(proxy)) {
    cost += arc.cost(label, findings_.labels[arc.to]);
    present = present || findings_.labels[arc.to] == label;
  }
  return present || !problem_.options.separate_pieces ? cost : kForbidden;
}

std::vector<int> Classifier::proxies_of(const Points& points, int first, int count) const {
  const std::size_t dimension = findings_.scene.position_dimension;
  std::vector<float> positions(count * dimension);
  for (int i = 0; i < count; ++i) {
    problem_.frame().locate(points.row(first + i), &positions[i * dimension]);
  }
  std::vector<int> proxies(count);
  findings_.scene.tree->nearby(positions.data(), count, proxies.data());
  return proxies;
}

Classifier::Assignment Classifier::classify(const Points& points, int first, int count) const {
  Assignment assignment{std::vector<int>(count), std::vector<std::uint8_t>(count),
                        std::vector<float>(count)};
  std::vector<float> nearest(count, kFarSquared);
  std::vector<float> squared(padded(count) + 1);
  std::vector<std::int32_t> costs(padded(count));
  std::vector<int> close(count + 1);
  const std::vector<int> proxies = proxies_of(points, first, count);
  std::vector<std::int32_t> least(count);
  for (int i = 0; i < count; ++i) {
    least[i] = outlier_costs_[proxies[i]] + findings_.energy.clutter_cost(points.row(first + i));
  }
  for (int label = 1; label <= findings_.size(); ++label) {
    const Structure& structure = findings_.structures[label - 1];
    problem_.model_class(structure.spec)
        .squared_residuals(structure.model, points, first, padded(count), squared.data());
    for (int i = 0; i < count; ++i) {
      nearest[i] = std::min(nearest[i], squared[i]);
    }
    const float margin = margins_[label];
    int found = 0;
    for (int i = 0; i < count; ++i) {
      close[found] = i;
      found += squared[i] < margin ? 1 : 0;
    }
    for (int j = 0; j < found; ++j) {
      squared[j] = squared[close[j]];
      assignment.near[close[j]] = 1;
    }
    findings_.energy.costs(structure, squared.data(), padded(found), costs.data());
    for (int j = 0; j < found; ++j) {
      const int i = close[j];
      const int proxy = proxies[i];
      const std::int32_t data = costs[j] + findings_.offsets[label];
      if (data >= least[i]) {
        continue;
      }
      const std::int32_t edges =
          findings_.labels[proxy] == label ? own_edge_costs_[proxy] : edge_cost(proxy, label);
      const std::int32_t cost = data + edges;
      if (cost < least[i]) {
        least[i] = cost;
        assignment.labels[i] = label;
        assignment.squared[i] = squared[j];
      }
    }
  }
  for (int i = 0; i < count; ++i) {
    assignment.squared[i] = assignment.labels[i] == 0 ? nearest[i] : assignment.squared[i];
  }
  return assignment;
}

}  // namespace progx

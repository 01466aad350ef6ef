#include "search/optimization/partition.h"

#include <algorithm>
#include <array>

namespace progx {
namespace {

constexpr std::size_t kMostPieces = 3;
constexpr int kMeansSteps = 4;

using Position = std::array<double, kMaxPositionDimension>;

// Largest first. Only mutual neighbours connect, whose edges are the heaviest.
std::vector<std::vector<int>> pieces_of(const NeighborGraph& graph, std::vector<int> labels,
                                        const std::vector<int>& members, int least) {
  const int label = labels[members[0]];
  std::int32_t heaviest = 0;
  for (const int point : members) {
    for (const NeighborGraph::Arc& arc : graph.arcs(point)) {
      heaviest = std::max(heaviest, arc.weight);
    }
  }
  std::vector<std::vector<int>> pieces;
  std::vector<int> piece;
  for (const int start : members) {
    if (labels[start] != label) {
      continue;
    }
    labels[start] = 0;
    piece.assign(1, start);
    for (std::size_t next = 0; next < piece.size(); ++next) {
      for (const NeighborGraph::Arc& arc : graph.arcs(piece[next])) {
        if (labels[arc.to] == label && arc.weight == heaviest) {
          labels[arc.to] = 0;
          piece.push_back(arc.to);
        }
      }
    }
    if (static_cast<int>(piece.size()) >= least) {
      pieces.push_back(piece);
    }
  }
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const auto& a, const auto& b) { return a.size() > b.size(); });
  return pieces;
}

double squared_distance(const Scene& scene, int point, const Position& to) {
  double sum = 0;
  for (int c = 0; c < scene.position_dimension; ++c) {
    sum += (scene.position(point)[c] - to[c]) * (scene.position(point)[c] - to[c]);
  }
  return sum;
}

Position mean_of(const Scene& scene, const std::vector<int>& points) {
  Position mean{};
  for (const int point : points) {
    for (int c = 0; c < scene.position_dimension; ++c) {
      mean[c] += scene.position(point)[c];
    }
  }
  for (double& coordinate : mean) {
    coordinate /= static_cast<double>(points.size());
  }
  return mean;
}

// The smaller side of 2-means, started from the halves of the kd-tree's order.
std::vector<int> smaller_side(const Scene& scene, const std::vector<int>& members) {
  const auto middle = members.begin() + static_cast<std::ptrdiff_t>(members.size() / 2);
  std::vector<int> one(members.begin(), middle);
  std::vector<int> other(middle, members.end());
  for (int step = 0; step < kMeansSteps && !one.empty() && !other.empty(); ++step) {
    const Position a = mean_of(scene, one);
    const Position b = mean_of(scene, other);
    one.clear();
    other.clear();
    for (const int point : members) {
      (squared_distance(scene, point, a) < squared_distance(scene, point, b) ? one : other)
          .push_back(point);
    }
  }
  return one.size() < other.size() ? one : other;
}

}  // namespace

std::vector<std::vector<int>> parts_of(const Scene& scene, const Energy& energy,
                                       const CompoundModel& compound, int label, int least) {
  const std::vector<int> members = compound.members(label);
  std::vector<std::vector<int>> pieces =
      pieces_of(energy.graph(), compound.labeling().labels, members, least);
  std::vector<std::vector<int>> parts;
  for (std::size_t i = 1; i < std::min(pieces.size(), kMostPieces + 1); ++i) {
    std::sort(pieces[i].begin(), pieces[i].end());
    parts.push_back(std::move(pieces[i]));
  }
  std::vector<int> side = smaller_side(scene, members);
  if (static_cast<int>(side.size()) >= least &&
      std::find(parts.begin(), parts.end(), side) == parts.end()) {
    parts.push_back(std::move(side));
  }
  return parts;
}

}  // namespace progx

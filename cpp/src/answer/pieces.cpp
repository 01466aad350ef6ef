#include "answer/pieces.h"

#include <algorithm>
#include <numeric>

namespace progx {
namespace {

// Two points of an instance are connected if one is among this many of the other's nearest in that
// instance, and the link is no stretch for either: at most twice as long as its own longest.
constexpr int kLinks = 16;
constexpr float kSquaredStretch = 4;

// A piece with a smaller share of the instance's largest is taken for strays.
constexpr double kLeastShare = 0.02;

int root_of(std::vector<int>& parents, int node) {
  while (parents[node] != node) {
    parents[node] = parents[parents[node]];
    node = parents[node];
  }
  return node;
}

// Largest first. There are at least two members.
std::vector<std::vector<int>> pieces_of(const Problem& problem, const Scene& scene,
                                        const std::vector<int>& members) {
  const int count = static_cast<int>(members.size());
  std::vector<float> positions;
  for (const int point : members) {
    positions.insert(positions.end(), scene.position(point),
                     scene.position(point) + scene.position_dimension);
  }
  const KdTree tree(positions, scene.position_dimension, problem.workers);
  const int links = std::min(kLinks, count - 1);
  std::vector<int> neighbors(static_cast<std::size_t>(count) * links);
  std::vector<float> squared(neighbors.size());
  tree.nearest_neighbors(0, count, links, neighbors.data(), squared.data());

  // A stray point's longest link is long, so its half-way neighbour sets what it may span.
  const auto span = [&](int rank) { return kSquaredStretch * squared[rank * links + links / 2]; };
  std::vector<int> parents(count);
  std::iota(parents.begin(), parents.end(), 0);
  for (int a = 0; a < count; ++a) {
    for (int link = a * links; link < (a + 1) * links; ++link) {
      const int b = neighbors[link];
      if (squared[link] <= kSquaredStretch * std::min(span(a), span(b))) {
        const int root = root_of(parents, a);
        parents[root] = root_of(parents, b);
      }
    }
  }
  std::vector<std::vector<int>> pieces(count);
  for (int rank = 0; rank < count; ++rank) {
    pieces[root_of(parents, rank)].push_back(members[tree.order()[rank]]);
  }
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const auto& a, const auto& b) { return a.size() > b.size(); });
  return pieces;
}

}  // namespace

void separate_pieces(const Problem& problem, Findings& findings) {
  const std::vector<std::vector<int>> groups = group_by_label(findings.labels, findings.size());
  Findings separated{findings.scene, findings.energy, {}, {findings.offsets[0]}, {}};
  separated.labels.resize(findings.labels.size());
  for (int label = 1; label <= findings.size(); ++label) {
    Structure structure = findings.structures[label - 1];
    const std::vector<std::vector<int>> pieces = pieces_of(problem, findings.scene, groups[label]);
    const double least = std::max(kLeastShare * static_cast<double>(pieces[0].size()),
                                  1.0 * problem.required_support(findings.scene, structure.spec));
    for (const std::vector<int>& piece : pieces) {
      if (static_cast<double>(piece.size()) < least) {
        break;
      }
      separated.structures.push_back(structure);
      separated.offsets.push_back(findings.offsets[label]);
      structure.predecessor = 0;
      for (const int point : piece) {
        separated.labels[point] = separated.size();
      }
    }
  }
  findings.structures = std::move(separated.structures);
  findings.offsets = std::move(separated.offsets);
  findings.labels = std::move(separated.labels);
}

}  // namespace progx

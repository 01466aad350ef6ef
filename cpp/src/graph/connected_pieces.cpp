#include "graph/connected_pieces.h"

#include <algorithm>

#include "graph/disjoint_sets.h"
#include "graph/kd_tree.h"

namespace progx {
namespace {

// Two points are connected if one is among this many of the other's nearest, and the link is no
// stretch for either.
constexpr int kLinks = 16;
constexpr float kSquaredStretch = 16;

}  // namespace

std::vector<std::vector<int>> connected_pieces(const std::vector<int>& points,
                                               const std::vector<float>& positions, int nth,
                                               Workers& workers) {
  const int count = static_cast<int>(points.size());
  const KdTree tree(positions, static_cast<int>(positions.size()) / count, workers);
  const int links = std::min(kLinks, count - 1);
  std::vector<int> neighbors(static_cast<std::size_t>(count) * links);
  std::vector<float> squared(neighbors.size());
  tree.nearest_neighbors(0, count, links, neighbors.data(), squared.data());

  const auto first_link = [&](int rank) { return static_cast<std::size_t>(rank) * links; };
  const auto span = [&](int rank) { return squared[first_link(rank) + std::min(nth, links / 2)]; };
  DisjointSets sets(count);
  for (int a = 0; a < count; ++a) {
    for (std::size_t link = first_link(a); link < first_link(a + 1); ++link) {
      const int b = neighbors[link];
      if (squared[link] <= kSquaredStretch * std::min(span(a), span(b))) {
        sets.join(a, b);
      }
    }
  }
  std::vector<std::vector<int>> pieces;
  std::vector<int> piece_of(count, -1);
  for (int rank = 0; rank < count; ++rank) {
    int& piece = piece_of[sets.root_of(rank)];
    if (piece < 0) {
      piece = static_cast<int>(pieces.size());
      pieces.emplace_back();
    }
    pieces[piece].push_back(points[tree.order()[rank]]);
  }
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const auto& a, const auto& b) { return a.size() > b.size(); });
  return pieces;
}

}  // namespace progx

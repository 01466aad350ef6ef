#include "regions/separation.h"

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include "graph/connected_pieces.h"

namespace progx {
namespace {

// They are found on the level at which the region is thin, where a structure that crosses it leaves
// no gap. The other members go with their nearest there. `piece_of` is scratch space, per point.
std::vector<std::vector<int>> pieces_of(const Fitter& fitter, const Regions& regions, int label,
                                        std::vector<int>& piece_of) {
  const Region& region = regions[label];
  const Level& level = fitter.survey().levels[region.level];
  const auto is_on_level = [&](int point) { return point % level.stride == 0; };
  std::vector<int> sparse;
  std::copy_if(region.members.begin(), region.members.end(), std::back_inserter(sparse),
               is_on_level);
  if (sparse.size() < 2) {
    return {region.members};
  }
  std::vector<std::vector<int>> pieces =
      connected_pieces(sparse, positions_of(fitter.survey().points, sparse), kSpacingNeighbor,
                       fitter.problem().workers);
  for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
    for (const int point : pieces[piece]) {
      piece_of[point] = static_cast<int>(piece);
    }
  }
  for (const int point : region.members) {
    const Level::Neighbors around = level.around(point);
    const int* nearest = std::find_if(around.begin(), around.end(),
                                      [&](int other) { return regions.labels[other] == label; });
    if (!is_on_level(point) && nearest != around.end()) {
      pieces[piece_of[*nearest]].push_back(point);
    }
  }
  return pieces;
}

}  // namespace

void separate_regions(const Fitter& fitter, Regions& regions) {
  const int known = regions.size();
  std::vector<int> piece_of(regions.labels.size());
  for (int label = 1; label <= known; ++label) {
    std::vector<std::vector<int>> pieces = pieces_of(fitter, regions, label, piece_of);
    if (pieces.size() == 1) {
      continue;
    }
    regions.release(label);
    const double least = std::max(kLeastPieceShare * static_cast<double>(pieces[0].size()),
                                  2.0 * fitter.freedom(regions[label].structure.spec));
    for (std::vector<int>& points : pieces) {
      if (static_cast<double>(points.size()) > least) {
        Region piece = regions[label];
        piece.members = std::move(points);
        piece.sampled = false;
        regions.add(std::move(piece));
      }
    }
  }
}

}  // namespace progx

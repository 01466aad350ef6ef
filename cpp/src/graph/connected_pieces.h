#pragma once

#include <vector>

#include "parallel/workers.h"

namespace progx {

// The usual neighbour to give a point's spacing. A stray point's farthest ones are far.
inline constexpr int kSpacingNeighbor = 8;

// A piece with a smaller share of the largest is taken for strays.
inline constexpr double kLeastPieceShare = 0.02;

// Parts two or more points where the gaps between them are far longer than their own spacing there,
// which is the distance to the nth neighbour. Positions come row by row. The largest piece is
// first.
std::vector<std::vector<int>> connected_pieces(const std::vector<int>& points,
                                               const std::vector<float>& positions, int nth,
                                               Workers& workers);

}  // namespace progx

#pragma once

#include <vector>

#include "scene/points.h"
#include "scene/row_keys.h"

namespace progx {

// The distinct ones of some 2D or 3D points, in an order that their values decide and that keeps
// close points close in memory.
struct LocalOrder {
  std::vector<int> points;
  std::vector<int> places;  // for each point: where it, or its duplicate, is in `points`
};

// `rows` has the input row of each point.
LocalOrder local_order(const Points& points, const std::vector<int>& rows, const RowKeys& keys);

}  // namespace progx

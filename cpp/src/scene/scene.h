#pragma once

#include <memory>
#include <vector>

#include "graph/kd_tree.h"
#include "parallel/budget.h"
#include "scene/frames/frame.h"
#include "scene/points.h"
#include "scene/row_keys.h"

namespace progx {

// Points [first, first + count) of a scene; both are multiples of kBlock.
struct Span {
  int first;
  int count;
};

// The distinct points that a search works on, and their neighbours. Points stand in the order of a
// kd-tree, so that a range of them is a compact region.
struct Scene {
  Points points;
  std::vector<int> rows;      // the input row of each point
  std::vector<int> shuffled;  // the points by increasing key, which is a random order
  double rows_per_point = 1;

  std::unique_ptr<KdTree> tree;
  int position_dimension = 0;
  std::vector<float> positions;

  int neighbor_count = 0;
  std::vector<int> neighbors;            // neighbor_count per point, nearest first
  std::vector<float> squared_distances;  // to each of those

  int size() const { return points.size(); }

  const float* position(int point) const {
    return positions.data() + static_cast<std::ptrdiff_t>(point) * position_dimension;
  }

  const int* neighbors_of(int point) const {
    return neighbors.data() + static_cast<std::ptrdiff_t>(point) * neighbor_count;
  }

  // Squared, to the nth nearest neighbour, counting from 1.
  float reach(int point, int nth) const {
    return squared_distances[static_cast<std::size_t>(point) * neighbor_count + nth - 1];
  }
};

// Null if the sample has under two points within the frame, or the budget is spent on the way.
std::unique_ptr<Scene> make_scene(const Input& input, const Frame& frame, const RowSample& sample,
                                  bool estimate_normals, Workers& workers, Budget& budget);

}  // namespace progx

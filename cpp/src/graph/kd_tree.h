#pragma once

#include <vector>

#include "parallel/workers.h"

namespace progx {

// A balanced tree over finite positions. A node over ranks [first, last) splits at
// (first + last) / 2 along its widest axis, ties going to the lower axis and the lower index. All
// leaves are equally deep, and each is sorted along its widest axis.
class KdTree {
 public:
  static constexpr int kMaxNeighbors = 16;

  // Positions come row by row.
  KdTree(const std::vector<float>& positions, int dimension, Workers& workers);

  // The index in the input of each rank. Everything below speaks in ranks.
  const std::vector<int>& order() const { return order_; }

  // The k nearest other points of each rank in [first, last), nearest first, ties to the lower
  // rank, written from [(rank - first) * k]. k is below the number of points and at most
  // kMaxNeighbors.
  void nearest_neighbors(int first, int last, int k, int* neighbors,
                         float* squared_distances) const;

  // The nearest point in the leaf that holds a position. The tree must not be empty.
  int nearby(const float* position) const;

  // The same for many positions, row by row, and quicker.
  void nearby(const float* positions, int count, int* ranks) const;

 private:
  class Builder;
  template <int kPairs>
  class Search;

  // The most points in a leaf: they are tested against a query or a box in one go.
  static constexpr int kLeafSize = 16;

  struct Split {
    int axis;
    float value;
  };

  struct Range {
    int first;
    int last;
  };

  int child_holding(int node, const float* position) const {
    return 2 * node + static_cast<int>(position[splits_[node].axis] > splits_[node].value);
  }

  int nearest_in_leaf(int node, const float* position) const;

  const float* leaf_columns(int node) const {
    return &columns_[static_cast<std::size_t>(node - leaves_) * dimension_ * kLeafSize];
  }

  const float* box(int node) const {
    return &boxes_[static_cast<std::size_t>(node) * dimension_ * 2];
  }

  int dimension_;
  int leaves_ = 1;  // node 1 is the root, the children of i are 2i and 2i + 1, leaves come last
  std::vector<int> order_;
  std::vector<Split> splits_;
  std::vector<Range> ranges_;
  std::vector<float> boxes_;    // per node and axis: the least and the greatest coordinate
  std::vector<float> columns_;  // per leaf and axis: kLeafSize coordinates, the last one repeated
};

}  // namespace progx

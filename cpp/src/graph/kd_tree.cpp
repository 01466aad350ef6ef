// Builds the tree from one sorted list of the points per axis, which each split divides stably.
#include "graph/kd_tree.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <numeric>

namespace progx {
namespace {

// A smaller tree is built in about the time that it takes to start a thread.
constexpr int kMinParallelPoints = 2048;

// Subtrees built side by side; a few per thread even out the load.
constexpr int kSubtrees = 8;

// Bits that order as the number does, with -0 equal to 0.
std::uint32_t sort_key(float value) {
  value += 0.0F;
  std::uint32_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits ^ ((0U - (bits >> 31)) | 0x80000000U);
}

// A stable radix sort of the indices of `count` values that lie `stride` apart.
void sort_indices(const float* values, int stride, int count, int* indices) {
  std::vector<std::uint32_t> keys(count);
  std::array<std::array<int, 256>, 4> starts{};
  for (int i = 0; i < count; ++i) {
    keys[i] = sort_key(values[static_cast<std::size_t>(i) * stride]);
    for (int digit = 0; digit < 4; ++digit) {
      ++starts[digit][(keys[i] >> (8 * digit)) & 255];
    }
  }
  std::vector<int> spare(count);
  int* from = indices;
  int* to = spare.data();
  std::iota(from, from + count, 0);
  for (int digit = 0; digit < 4; ++digit) {
    std::exclusive_scan(starts[digit].begin(), starts[digit].end(), starts[digit].begin(), 0);
    for (int i = 0; i < count; ++i) {
      to[starts[digit][(keys[from[i]] >> (8 * digit)) & 255]++] = from[i];
    }
    std::swap(from, to);
  }
}

}  // namespace

class KdTree::Builder {
 public:
  Builder(const std::vector<float>& positions, KdTree& tree)
      : positions_(positions),
        tree_(tree),
        size_(static_cast<int>(tree.order_.size())),
        sorted_(positions.size()),
        spare_(size_),
        goes_right_(size_) {}

  void build(Workers& workers) {
    workers.for_each(tree_.dimension_, [this](int axis, int /*worker*/) {
      sort_indices(&positions_[axis], tree_.dimension_, size_, sorted(axis));
    });
    tree_.ranges_[1] = {0, size_};
    const int subtrees = std::min(kSubtrees, tree_.leaves_);
    for (int level = 1; level < subtrees; level *= 2) {
      workers.for_each(level, [&](int i, int /*worker*/) { split(level + i); });
    }
    workers.for_each(subtrees, [&](int i, int /*worker*/) { build_subtree(subtrees + i); });
  }

 private:
  int* sorted(int axis) { return &sorted_[static_cast<std::size_t>(axis) * size_]; }

  float coordinate(int index, int axis) const {
    return positions_[static_cast<std::size_t>(index) * tree_.dimension_ + axis];
  }

  void build_subtree(int node) {
    if (node >= tree_.leaves_) {
      fill_leaf(node);
      return;
    }
    split(node);
    build_subtree(2 * node);
    build_subtree(2 * node + 1);
  }

  // Records the node's box, and returns its widest axis.
  int measure(int node) {
    const auto [first, last] = tree_.ranges_[node];
    float* bounds = &tree_.boxes_[static_cast<std::size_t>(node) * tree_.dimension_ * 2];
    int widest = 0;
    float widest_extent = 0;
    for (int axis = 0; axis < tree_.dimension_; ++axis, bounds += 2) {
      bounds[0] = coordinate(sorted(axis)[first], axis);
      bounds[1] = coordinate(sorted(axis)[last - 1], axis);
      if (bounds[1] - bounds[0] > widest_extent) {
        widest = axis;
        widest_extent = bounds[1] - bounds[0];
      }
    }
    return widest;
  }

  void split(int node) {
    const auto [first, last] = tree_.ranges_[node];
    const int middle = (first + last) / 2;
    const int widest = measure(node);
    const int* along = sorted(widest);
    const float gap_middle =
        0.5F * coordinate(along[middle - 1], widest) + 0.5F * coordinate(along[middle], widest);
    tree_.splits_[node] = {widest, gap_middle};
    const int left = 2 * node;
    tree_.ranges_[left] = {first, middle};
    tree_.ranges_[left + 1] = {middle, last};
    std::uint8_t* goes_right = goes_right_.data();
    for (int rank = first; rank < last; ++rank) {
      goes_right[along[rank]] = static_cast<std::uint8_t>(rank >= middle);
    }
    for (int axis = 0; axis < tree_.dimension_; ++axis) {
      if (axis != widest) {
        divide(sorted(axis) + first, last - first, &spare_[first]);
      }
    }
  }

  void divide(int* indices, int count, int* spare) const {
    int right = 0;
    for (int i = 0; i < count; ++i) {
      const int index = indices[i];
      indices[i - right] = index;
      spare[right] = index;
      right += goes_right_[index];
    }
    std::copy_n(spare, right, indices + count - right);
  }

  void fill_leaf(int node) {
    const auto [first, last] = tree_.ranges_[node];
    const int* along = sorted(measure(node));
    std::copy(along + first, along + last, &tree_.order_[first]);
    const std::size_t leaf = node - tree_.leaves_;
    float* columns = &tree_.columns_[leaf * tree_.dimension_ * kLeafSize];
    for (int lane = 0; lane < kLeafSize; ++lane) {
      const int index = along[std::min(first + lane, last - 1)];
      for (int axis = 0; axis < tree_.dimension_; ++axis) {
        columns[axis * kLeafSize + lane] = coordinate(index, axis);
      }
    }
  }

  const std::vector<float>& positions_;
  KdTree& tree_;
  const int size_;
  std::vector<int> sorted_;
  std::vector<int> spare_;
  std::vector<std::uint8_t> goes_right_;
};

KdTree::KdTree(const std::vector<float>& positions, int dimension, Workers& workers)
    : dimension_(dimension), order_(positions.size() / dimension) {
  const int size = static_cast<int>(order_.size());
  while (leaves_ * kLeafSize < size) {
    leaves_ *= 2;
  }
  const std::size_t leaves = leaves_;
  splits_.resize(leaves);
  ranges_.resize(2 * leaves);
  boxes_.resize(2 * leaves * dimension * 2);
  columns_.resize(leaves * dimension * kLeafSize);
  if (size > 0) {
    Workers alone(1);
    Builder(positions, *this).build(size < kMinParallelPoints ? alone : workers);
  }
}

}  // namespace progx

// The queries of a KdTree. Squared distances are summed in the order of the axes, and compared by
// their bits, which order as they do.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <limits>

#include "graph/kd_tree.h"

namespace progx {
namespace {

// Four lanes are what every supported processor has without a choice at run time.
constexpr int kWidth = 4;
constexpr int kVectors = 4;
using Floats = float __attribute__((vector_size(4 * kWidth)));
using Ints = std::int32_t __attribute__((vector_size(4 * kWidth)));

// One squared distance for each point of a leaf.
struct Distances {
  std::array<Floats, kVectors> vectors{};

  std::int32_t bits(int lane) const {
    std::int32_t result = 0;
    std::memcpy(&result, reinterpret_cast<const float*>(vectors.data()) + lane, sizeof result);
    return result;
  }
};

template <class Vector, class Scalar>
Vector load(const Scalar* from, int vector) {
  Vector result;
  std::memcpy(&result, from + static_cast<std::ptrdiff_t>(vector) * kWidth, sizeof result);
  return result;
}

// One bit for each lane in which test(vector) holds.
template <class Test>
unsigned lanes_where(Test test) {
  Ints bits{};
  for (int vector = 0; vector < kVectors; ++vector) {
    bits |= test(vector) & (Ints{1, 2, 4, 8} << (kWidth * vector));
  }
  bits |= Ints{bits[2], bits[3], bits[0], bits[1]};
  return bits[0] | bits[1];
}

inline Distances distances_to_point(const float* columns, int dimension, const float* position,
                                    int stride) {
  Distances squared;
  for (int axis = 0; axis < dimension; ++axis, position += stride) {
    for (int vector = 0; vector < kVectors; ++vector) {
      const Floats gap = load<Floats>(columns, axis * kVectors + vector) - *position;
      squared.vectors[vector] += gap * gap;
    }
  }
  return squared;
}

inline Distances distances_to_box(const float* columns, int dimension, const float* box) {
  Distances squared;
  for (int axis = 0; axis < dimension; ++axis, box += 2) {
    const Floats low = box[0] - Floats{};
    const Floats high = box[1] - Floats{};
    for (int vector = 0; vector < kVectors; ++vector) {
      const auto coordinates = load<Floats>(columns, axis * kVectors + vector);
      const Floats raised = coordinates > low ? coordinates : low;
      const Floats gap = (raised < high ? raised : high) - coordinates;
      squared.vectors[vector] += gap * gap;
    }
  }
  return squared;
}

}  // namespace

// Finds the neighbours of all the points of one leaf in a single walk of the tree.
class KdTree::Search {
 public:
  static_assert(kLeafSize == kWidth * kVectors);

  Search(const KdTree& tree, int k) : tree_(tree), k_(k) {}

  // Answers the ranks of a leaf that lie in `wanted`.
  void run(int leaf, Range wanted, int* neighbors, float* squared_distances) {
    const int base = tree_.ranges_[leaf].first;
    const int first = std::max(wanted.first, base) - base;
    const int last = std::min(wanted.last, tree_.ranges_[leaf].last) - base;
    queries_ = tree_.leaf_columns(leaf);
    worst_bits_.fill(-1);
    for (int query = first; query < last; ++query) {
      best_[query].fill(std::numeric_limits<std::int64_t>::max());
      worst_bits_[query] = std::numeric_limits<std::int32_t>::max();
      scan(leaf, query, 1U << query);
    }
    for (int node = leaf; node > 1; node /= 2) {
      visit(node ^ 1);
    }
    for (int query = first; query < last; ++query) {
      const std::size_t row = static_cast<std::size_t>(base + query) * k_;
      for (int i = 0; i < k_; ++i) {
        const auto bits = static_cast<std::int32_t>(best_[query][i] >> 32);
        std::memcpy(&squared_distances[row + i], &bits, sizeof bits);
        neighbors[row + i] = static_cast<std::int32_t>(best_[query][i]);
      }
    }
  }

 private:
  void visit(int node) {
    const Distances gaps = distances_to_box(queries_, tree_.dimension_, tree_.box(node));
    const int first = tree_.ranges_[node].first;
    unsigned reaching = lanes_where([&](int vector) {
      const Ints wins_ties = first < load<Ints>(worst_ranks_.data(), vector);
      const Ints bits = reinterpret_cast<Ints>(gaps.vectors[vector]);
      return bits + wins_ties < load<Ints>(worst_bits_.data(), vector);
    });
    if (reaching == 0) {
      return;
    }
    if (node < tree_.leaves_) {
      const Split split = tree_.splits_[node];
      const float coordinate = queries_[split.axis * kLeafSize + __builtin_ctz(reaching)];
      const int nearer = 2 * node + static_cast<int>(coordinate > split.value);
      visit(nearer);
      visit(nearer ^ 1);
      return;
    }
    for (; reaching != 0; reaching &= reaching - 1) {
      scan(node, __builtin_ctz(reaching), 0);
    }
  }

  // Offers a leaf's points to one query.
  void scan(int leaf, int query, unsigned excluded) {
    const auto [first, last] = tree_.ranges_[leaf];
    const Distances squared =
        distances_to_point(tree_.leaf_columns(leaf), tree_.dimension_, queries_ + query, kLeafSize);
    unsigned closer = lanes_where([&](int vector) {
      return reinterpret_cast<Ints>(squared.vectors[vector]) <= worst_bits_[query];
    });
    closer &= ((1U << (last - first)) - 1) & ~excluded;
    std::int64_t* best = best_[query].data();
    const int k = k_;
    for (; closer != 0; closer &= closer - 1) {
      const int lane = __builtin_ctz(closer);
      std::int64_t key = (std::int64_t{squared.bits(lane)} << 32) | (first + lane);
      // An insertion with no branch to mispredict.
      for (int i = 0; i < k; ++i) {
        const std::int64_t held = best[i];
        best[i] = std::min(held, key);
        key = std::max(held, key);
      }
    }
    worst_bits_[query] = static_cast<std::int32_t>(best[k - 1] >> 32);
    worst_ranks_[query] = static_cast<std::int32_t>(best[k - 1]);
  }

  const KdTree& tree_;
  const int k_;
  const float* queries_ = nullptr;
  // Per query, ascending: the bits of a squared distance, then a rank.
  std::array<std::array<std::int64_t, kMaxNeighbors>, kLeafSize> best_{};
  std::array<std::int32_t, kLeafSize> worst_bits_{};  // -1 in a lane with no query
  std::array<std::int32_t, kLeafSize> worst_ranks_{};
};

void KdTree::nearest_neighbors(int first, int last, int k, int* neighbors,
                               float* squared_distances) const {
  if (k == 0) {
    return;
  }
  Search search(*this, k);
  auto leaf = std::partition_point(ranges_.begin() + leaves_, ranges_.end(),
                                   [first](Range range) { return range.last <= first; });
  for (; leaf != ranges_.end() && leaf->first < last; ++leaf) {
    search.run(static_cast<int>(leaf - ranges_.begin()), {first, last}, neighbors,
               squared_distances);
  }
}

int KdTree::nearby(const float* position) const {
  int node = 1;
  while (node < leaves_) {
    node = 2 * node + static_cast<int>(position[splits_[node].axis] > splits_[node].value);
  }
  const Distances squared = distances_to_point(leaf_columns(node), dimension_, position, 1);
  const auto lesser = [](Floats a, Floats b) { return a < b ? a : b; };
  Floats least = lesser(lesser(squared.vectors[0], squared.vectors[1]),
                        lesser(squared.vectors[2], squared.vectors[3]));
  least = lesser(least, Floats{least[2], least[3], least[0], least[1]});
  least = lesser(least, Floats{least[1], least[0], least[3], least[2]});
  const unsigned nearest =
      lanes_where([&](int vector) { return ~(squared.vectors[vector] > least); });
  return ranges_[node].first + __builtin_ctz(nearest);
}

}  // namespace progx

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

template <class Vector>
Vector lesser(Vector a, Vector b) {
  return a < b ? a : b;
}

template <class Vector>
Vector greater(Vector a, Vector b) {
  return a > b ? a : b;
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
      const Floats gap = lesser(greater(coordinates, low), high) - coordinates;
      squared.vectors[vector] += gap * gap;
    }
  }
  return squared;
}

// The k nearest points offered so far, for k up to 2 * kPairs. A key holds the bits of a squared
// distance and then a rank, and is read as a double because doubles have a vector min and max: an
// insertion then has no branch to mispredict. Entry i is in lane i / kPairs of pair i % kPairs.
template <int kPairs>
class Shortlist {
 public:
  Shortlist() = default;

  // The entries before the last k hold a key below all others.
  explicit Shortlist(int k) : unused_(2 * kPairs - k) {
    for (int i = unused_; i < 2 * kPairs; ++i) {
      pairs_[i % kPairs][i / kPairs] = std::numeric_limits<double>::max();
    }
  }

  // Offers the given lanes, of which lane 0 has the given rank.
  void offer(const Distances& squared, unsigned lanes, int rank) {
    std::array<Doubles, kPairs> pairs = pairs_;
    for (; lanes != 0; lanes &= lanes - 1) {
      const int lane = __builtin_ctz(lanes);
      const std::int64_t key = (std::int64_t{squared.bits(lane) + kBias} << 32) | (rank + lane);
      const auto keys = reinterpret_cast<Doubles>(Longs{key, key});
      Doubles before{0, pairs[kPairs - 1][0]};
      for (Doubles& pair : pairs) {
        const Doubles held = pair;
        pair = lesser(held, greater(before, keys));
        before = held;
      }
    }
    pairs_ = pairs;
  }

  std::int32_t bits(int i) const { return static_cast<std::int32_t>(key(i) >> 32) - kBias; }
  int rank(int i) const { return static_cast<std::int32_t>(key(i)); }

 private:
  using Doubles = double __attribute__((vector_size(16)));
  using Longs = std::int64_t __attribute__((vector_size(16)));

  // Keeps the keys of tiny distances from being subnormal.
  static constexpr std::int32_t kBias = 1 << 20;

  std::int64_t key(int i) const {
    const unsigned entry = unused_ + i;
    return reinterpret_cast<Longs>(pairs_[entry % kPairs])[entry / kPairs];
  }

  std::array<Doubles, kPairs> pairs_{};
  int unused_ = 0;
};

}  // namespace

// Finds the neighbours of all the points of one leaf in a single walk of the tree.
template <int kPairs>
class KdTree::Search {
 public:
  static_assert(kLeafSize == kWidth * kVectors);

  Search(const KdTree& tree, int k) : tree_(tree), k_(k), empty_(k) {}

  void run(Range wanted, int* neighbors, float* squared_distances) {
    const std::vector<Range>& ranges = tree_.ranges_;
    auto leaf = std::partition_point(ranges.begin() + tree_.leaves_, ranges.end(),
                                     [=](Range range) { return range.last <= wanted.first; });
    for (; leaf != ranges.end() && leaf->first < wanted.last; ++leaf) {
      answer(static_cast<int>(leaf - ranges.begin()), wanted, neighbors, squared_distances);
    }
  }

 private:
  void answer(int leaf, Range wanted, int* neighbors, float* squared_distances) {
    const int base = tree_.ranges_[leaf].first;
    const int first = std::max(wanted.first, base) - base;
    const int last = std::min(wanted.last, tree_.ranges_[leaf].last) - base;
    queries_ = tree_.leaf_columns(leaf);
    worst_bits_.fill(-1);
    for (int query = first; query < last; ++query) {
      best_[query] = empty_;
      worst_bits_[query] = std::numeric_limits<std::int32_t>::max();
      scan(leaf, query, 1U << query);
    }
    for (int node = leaf; node > 1; node /= 2) {
      visit(node ^ 1);
    }
    for (int query = first; query < last; ++query) {
      const std::size_t row = static_cast<std::size_t>(base + query - wanted.first) * k_;
      for (int i = 0; i < k_; ++i) {
        const std::int32_t bits = best_[query].bits(i);
        std::memcpy(&squared_distances[row + i], &bits, sizeof bits);
        neighbors[row + i] = best_[query].rank(i);
      }
    }
  }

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
    best_[query].offer(squared, closer, first);
    worst_bits_[query] = best_[query].bits(k_ - 1);
    worst_ranks_[query] = best_[query].rank(k_ - 1);
  }

  const KdTree& tree_;
  const int k_;
  const float* queries_ = nullptr;
  const Shortlist<kPairs> empty_;
  std::array<Shortlist<kPairs>, kLeafSize> best_;
  std::array<std::int32_t, kLeafSize> worst_bits_{};  // -1 in a lane with no query
  std::array<std::int32_t, kLeafSize> worst_ranks_{};
};

void KdTree::nearest_neighbors(int first, int last, int k, int* neighbors,
                               float* squared_distances) const {
  if (k > 12) {
    Search<kMaxNeighbors / 2>(*this, k).run({first, last}, neighbors, squared_distances);
  } else if (k > 8) {
    Search<6>(*this, k).run({first, last}, neighbors, squared_distances);
  } else if (k > 0) {
    Search<4>(*this, k).run({first, last}, neighbors, squared_distances);
  }
}

int KdTree::nearby(const float* position) const {
  int node = 1;
  while (node < leaves_) {
    node = child_holding(node, position);
  }
  return nearest_in_leaf(node, position);
}

// Each step down waits for the one before, so several positions descend side by side.
void KdTree::nearby(const float* positions, int count, int* ranks) const {
  constexpr int kAbreast = 64;
  for (int first = 0; first < count; first += kAbreast) {
    const int last = std::min(first + kAbreast, count);
    const auto position = [&](std::ptrdiff_t i) { return positions + i * dimension_; };
    std::fill(ranks + first, ranks + last, 1);
    for (int level = 1; level < leaves_; level *= 2) {
      for (int i = first; i < last; ++i) {
        ranks[i] = child_holding(ranks[i], position(i));
      }
    }
    for (int i = first; i < last; ++i) {
      ranks[i] = nearest_in_leaf(ranks[i], position(i));
    }
  }
}

int KdTree::nearest_in_leaf(int node, const float* position) const {
  const Distances squared = distances_to_point(leaf_columns(node), dimension_, position, 1);
  Floats least = lesser(lesser(squared.vectors[0], squared.vectors[1]),
                        lesser(squared.vectors[2], squared.vectors[3]));
  least = lesser(least, Floats{least[2], least[3], least[0], least[1]});
  least = lesser(least, Floats{least[1], least[0], least[3], least[2]});
  const unsigned nearest =
      lanes_where([&](int vector) { return ~(squared.vectors[vector] > least); });
  return ranges_[node].first + __builtin_ctz(nearest);
}

}  // namespace progx

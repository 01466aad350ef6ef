#include "graph/kd_tree.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

namespace progx {
namespace {

// Few distinct values make ties and duplicates.
std::vector<float> random_positions(int count, int dimension, int values, std::mt19937& random) {
  std::vector<float> positions(static_cast<std::size_t>(count) * dimension);
  for (float& coordinate : positions) {
    coordinate = static_cast<float>(random() % values) / static_cast<float>(values) - 0.5F;
  }
  return positions;
}

std::vector<std::pair<float, int>> brute_force(const std::vector<float>& positions, int dimension,
                                               const std::vector<int>& order, int rank, int k) {
  std::vector<std::pair<float, int>> others;
  for (int other = 0; other < static_cast<int>(order.size()); ++other) {
    float squared = 0;
    for (int axis = 0; axis < dimension; ++axis) {
      const float gap =
          positions[order[other] * dimension + axis] - positions[order[rank] * dimension + axis];
      squared += gap * gap;
    }
    if (other != rank) {
      others.emplace_back(squared, other);
    }
  }
  std::partial_sort(others.begin(), others.begin() + k, others.end());
  others.resize(k);
  return others;
}

TEST(KdTree, FindsTheNeighborsThatBruteForceFindsTiesAndDuplicatesIncluded) {
  std::mt19937 random(1);
  Workers workers(1);
  for (const int count : {2, 3, 16, 17, 33, 100, 257}) {
    for (const int dimension : {2, 3, 4, 8}) {
      for (const int values : {1, 3, 10, 1000000}) {
        const std::vector<float> positions = random_positions(count, dimension, values, random);
        const KdTree tree(positions, dimension, workers);
        const int k = 1 + static_cast<int>(random() % std::min(count - 1, KdTree::kMaxNeighbors));
        const int middle = static_cast<int>(random() % count);
        std::vector<int> neighbors(static_cast<std::size_t>(count) * k);
        std::vector<float> squared(neighbors.size());
        const std::ptrdiff_t offset = std::ptrdiff_t{middle} * k;
        tree.nearest_neighbors(middle, count, k, neighbors.data() + offset,
                               squared.data() + offset);
        tree.nearest_neighbors(0, middle, k, neighbors.data(), squared.data());
        for (int rank = 0; rank < count; ++rank) {
          std::vector<std::pair<float, int>> found;
          for (int i = rank * k; i < (rank + 1) * k; ++i) {
            found.emplace_back(squared[i], neighbors[i]);
          }
          ASSERT_EQ(found, brute_force(positions, dimension, tree.order(), rank, k));
        }
      }
    }
  }
}

TEST(KdTree, RanksPointsAlongTheWidestAxis) {
  std::vector<float> positions;
  for (int i = 0; i < 100; ++i) {
    positions.insert(positions.end(), {static_cast<float>(i % 2), static_cast<float>(50 - i)});
  }
  Workers workers(1);
  std::vector<int> descending(100);
  std::iota(descending.rbegin(), descending.rend(), 0);
  EXPECT_EQ(KdTree(positions, 2, workers).order(), descending);
}

TEST(KdTree, EachPointIsNearbyItself) {
  std::mt19937 random(2);
  Workers workers(1);
  const std::vector<float> positions = random_positions(1000, 3, 1 << 24, random);
  const KdTree tree(positions, 3, workers);
  std::vector<int> ranks(1000);
  tree.nearby(positions.data(), 1000, ranks.data());
  for (int index = 0; index < 1000; ++index) {
    ASSERT_EQ(tree.order()[ranks[index]], index);
    ASSERT_EQ(tree.order()[tree.nearby(&positions[std::size_t{3} * index])], index);
  }
}

TEST(KdTree, APositionThatIsNotFiniteStillGetsARank) {
  std::mt19937 random(3);
  Workers workers(1);
  const KdTree tree(random_positions(21, 2, 1000, random), 2, workers);
  for (const float odd : {NAN, INFINITY, -INFINITY}) {
    const std::vector<float> position{odd, odd};
    EXPECT_LT(tree.nearby(position.data()), 21);
  }
}

TEST(KdTree, ThreadsDoNotChangeTheOrder) {
  std::mt19937 random(4);
  const std::vector<float> positions = random_positions(10000, 3, 100, random);
  Workers one(1);
  Workers three(3);
  EXPECT_EQ(KdTree(positions, 3, three).order(), KdTree(positions, 3, one).order());
}

}  // namespace
}  // namespace progx

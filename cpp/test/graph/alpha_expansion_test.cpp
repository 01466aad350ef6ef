#include "graph/alpha_expansion.h"

#include <gtest/gtest.h>

#include <random>

#include "graph/apply_move.h"

namespace progx {
namespace {

constexpr int kLabels = 4;

struct Problem {
  std::vector<Edge> edges;
  Labeling labeling;
  std::vector<std::int32_t> alpha_costs;
};

// Small numbers make ties common. The last label has no points.
Problem random_problem(int points, std::mt19937& random) {
  const auto below = [&](int bound) { return static_cast<int>(random() % bound); };
  Problem problem;
  const int strength = 1 + below(8);
  for (int left = below(3 * points); left > 0; --left) {
    const int a = below(points);
    const int outlier_weight = below(strength);
    problem.edges.push_back(
        {a, (a + 1 + below(points - 1)) % points, below(2 * outlier_weight + 1), outlier_weight});
  }
  Labeling& labeling = problem.labeling;
  labeling.sizes.resize(kLabels + 1);
  for (int label = 0; label <= kLabels; ++label) {
    labeling.offsets.push_back(below(9) - 4);
    labeling.label_costs.push_back(below(3) == 0 ? 0 : below(30));
  }
  const int used = 1 + below(kLabels);
  for (int point = 0; point < points; ++point) {
    labeling.labels.push_back(below(used));
    labeling.costs.push_back(below(12));
    ++labeling.sizes[labeling.labels.back()];
    problem.alpha_costs.push_back(below(8) == 0 ? 1 << 26 : below(20));
  }
  return problem;
}

// Subsets come before their supersets, so the smallest of the best is kept.
Move brute_force(const Problem& problem, const NeighborGraph& graph, int alpha) {
  const std::int64_t before = energy_of(problem.labeling, graph);
  Move best;
  Move move;
  Labeling after;
  for (int subset = 1; subset < 1 << graph.size(); ++subset) {
    move.points.clear();
    for (int point = 0; point < graph.size(); ++point) {
      if ((subset >> point & 1) != 0 && problem.labeling.labels[point] != alpha) {
        move.points.push_back(point);
      }
    }
    after = problem.labeling;
    apply(move, alpha, problem.alpha_costs.data(), after);
    move.change = energy_of(after, graph) - before;
    if (move.change < best.change) {
      best = move;
    }
  }
  return best;
}

TEST(Labeling, EnergySumsDataOffsetsEdgesAndTheLabelsInUse) {
  const NeighborGraph graph(4, {{0, 1, 30, 20}, {1, 2, 300, 200}, {2, 3, 7, 7}});
  const Labeling labeling{
      {0, 1, 2, 2}, {1, 2, 3, 4}, {1, 1, 2, 0}, {0, 5, -1, 9}, {0, 1000, 2000, 4000}};
  EXPECT_EQ(graph.boundary_cost(labeling.labels), 20 + 300);
  EXPECT_EQ(energy_of(labeling, graph), 10 + (5 - 2) + 320 + 3000);
}

TEST(AlphaExpansion, FindsTheSmallestBestMoveThatBruteForceFinds) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 1500; ++trial) {
    const int points = 2 + trial % 8;
    const Problem problem = random_problem(points, random);
    const NeighborGraph graph(points, problem.edges);
    AlphaExpansion expansion(graph);
    for (int alpha = 0; alpha <= kLabels; ++alpha) {
      const Move expected = brute_force(problem, graph, alpha);
      const Move& move = expansion.best_move(problem.labeling, alpha, problem.alpha_costs.data());
      ASSERT_EQ(move.change, expected.change) << "trial " << trial << ", label " << alpha;
      ASSERT_EQ(move.points, expected.points) << "trial " << trial << ", label " << alpha;
    }
  }
}

TEST(AlphaExpansion, ANewLabelMovesAsAnEmptyLabelThatCostsNothing) {
  std::mt19937 random(2);
  for (int trial = 0; trial < 300; ++trial) {
    const int points = 2 + trial;
    Problem problem = random_problem(points, random);
    const NeighborGraph graph(points, problem.edges);
    AlphaExpansion expansion(graph);
    Labeling& labeling = problem.labeling;
    const std::int32_t* costs = problem.alpha_costs.data();
    const Move move = expansion.best_new_label(labeling, costs, labeling.offsets[kLabels]);
    labeling.label_costs[kLabels] = 0;
    ASSERT_EQ(move.points, expansion.best_move(labeling, kLabels, costs).points);
    const std::int64_t before = energy_of(labeling, graph);
    apply(move, kLabels, costs, labeling);
    ASSERT_EQ(energy_of(labeling, graph), before + move.change);
    ASSERT_TRUE(expansion.best_move(labeling, kLabels, costs).points.empty());
  }
}

TEST(AlphaExpansion, AMoveDoesNotDependOnTheLabelingsSeenBefore) {
  std::mt19937 random(3);
  const NeighborGraph graph(40, random_problem(40, random).edges);
  AlphaExpansion used(graph);
  for (int trial = 0; trial < 2000; ++trial) {
    const Problem problem = random_problem(40, random);
    const int alpha = trial % (kLabels + 1);
    AlphaExpansion fresh(graph);
    const Move& expected = fresh.best_move(problem.labeling, alpha, problem.alpha_costs.data());
    const Move& move = used.best_move(problem.labeling, alpha, problem.alpha_costs.data());
    ASSERT_EQ(move.change, expected.change);
    ASSERT_EQ(move.points, expected.points);
  }
}

}  // namespace
}  // namespace progx

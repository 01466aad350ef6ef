// Alpha-expansion against the energies that gco-v3 reaches on the problems in data/expansion.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

#include "graph/alpha_expansion.h"
#include "graph/apply_move.h"

namespace progx {
namespace {

// Expands the labels in order, from all zeros, until none moves.
std::int64_t minimize(std::istream&& problem) {
  int points = 0;
  int labels = 0;
  int edge_count = 0;
  problem >> points >> labels >> edge_count;
  std::vector<std::int64_t> label_costs(labels);
  for (std::int64_t& cost : label_costs) {
    problem >> cost;
  }
  std::vector<std::vector<std::int32_t>> costs(labels, std::vector<std::int32_t>(points));
  for (int i = 0; i < points * labels; ++i) {
    problem >> costs[i % labels][i / labels];
  }
  std::vector<Edge> edges(edge_count);
  for (Edge& edge : edges) {
    problem >> edge.a >> edge.b >> edge.weight;
    edge.outlier_weight = edge.weight;
  }
  EXPECT_FALSE(problem.fail());

  const NeighborGraph graph(points, edges);
  Labeling labeling{std::vector<int>(points), costs.at(0), std::vector<int>(labels),
                    std::vector<std::int32_t>(labels), label_costs};
  labeling.sizes[0] = points;
  AlphaExpansion expansion(graph);
  for (int alpha = 0, idle = 0; idle < labels; alpha = (alpha + 1) % labels) {
    const Move& move = expansion.best_move(labeling, alpha, costs[alpha].data());
    apply(move, alpha, costs[alpha].data(), labeling);
    idle = move.points.empty() ? idle + 1 : 0;
  }
  return energy_of(labeling, graph);
}

TEST(AlphaExpansion, EqualsGcoOnTwoLabelsAndIsWithinHalfAPercentOfItsWorstOrder) {
  const char* variable = std::getenv("PROGX_DATA");
  const std::filesystem::path data = variable == nullptr ? "" : variable;
  std::ifstream index(data / "index" / "expansion.csv");
  if (!index) {
    const char* ci = std::getenv("CI");
    ASSERT_STRNE(ci, "true") << "PROGX_DATA must name the folder of the benchmark sets";
    GTEST_SKIP() << "PROGX_DATA does not name the folder of the benchmark sets";
  }
  int cases = 0;
  std::string line;
  for (std::getline(index, line); std::getline(index, line); ++cases) {
    std::replace(line.begin(), line.end(), ',', ' ');
    std::string name;
    int unused = 0;
    int labels = 0;
    std::int64_t in_order = 0;
    std::int64_t worst = 0;
    std::istringstream(line) >> name >> unused >> labels >> unused >> in_order >> unused >> worst;
    const std::int64_t energy = minimize(std::ifstream(data / "expansion" / (name + ".txt")));
    std::cout << name << ": " << energy << ", gco-v3 " << in_order << '\n';
    EXPECT_LE(energy, worst + worst / 200) << name;
    if (labels == 2) {
      EXPECT_EQ(energy, in_order) << name;
    }
  }
  EXPECT_GT(cases, 0);
}

}  // namespace
}  // namespace progx

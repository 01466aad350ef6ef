#include "graph/max_flow.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>
#include <random>

namespace progx {
namespace {

struct Network {
  struct Link {
    int from;
    int to;
    int capacity;
    int reverse_capacity;
  };

  std::vector<int> supplies;
  std::vector<Link> links;

  template <class Side>
  std::int64_t cut(Side on_source_side) const {
    std::int64_t sum = 0;
    for (int node = 0; node < static_cast<int>(supplies.size()); ++node) {
      sum += std::max(on_source_side(node) ? -supplies[node] : supplies[node], 0);
    }
    for (const Link& link : links) {
      if (on_source_side(link.from) != on_source_side(link.to)) {
        sum += on_source_side(link.from) ? link.capacity : link.reverse_capacity;
      }
    }
    return sum;
  }

  std::int64_t solve(MaxFlow& flow) const {
    flow.reset(static_cast<int>(supplies.size()));
    for (int node = 0; node < static_cast<int>(supplies.size()); ++node) {
      flow.add_supply(node, supplies[node]);
    }
    for (const Link& link : links) {
      flow.add_edge(link.from, link.to, link.capacity, link.reverse_capacity);
    }
    return flow.solve();
  }
};

Network random_network(int nodes, std::mt19937& random) {
  const auto below = [&](int bound) { return static_cast<int>(random() % bound); };
  Network network;
  const int rarity = 1 + below(4);
  for (int node = 0; node < nodes; ++node) {
    network.supplies.push_back(below(rarity) == 0 ? below(41) - 20 : 0);
  }
  for (int left = below(4 * nodes); left > 0; --left) {
    const int from = below(nodes);
    const int to = (from + 1 + below(std::min(nodes - 1, 12))) % nodes;
    network.links.push_back({from, to, below(8), below(8)});
  }
  return network;
}

TEST(MaxFlow, FindsTheSmallestMinimumCutThatBruteForceFinds) {
  std::mt19937 random(1);
  MaxFlow flow;
  for (int trial = 0; trial < 1000; ++trial) {
    const int nodes = 2 + trial % 9;
    const Network network = random_network(nodes, random);
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    int smallest = 0;
    for (int side = 0; side < 1 << nodes; ++side) {
      const std::int64_t cut = network.cut([side](int node) { return (side >> node & 1) != 0; });
      if (cut < least) {
        least = cut;
        smallest = side;
      }
    }
    ASSERT_EQ(network.solve(flow), least) << "trial " << trial;
    for (int node = 0; node < nodes; ++node) {
      ASSERT_EQ(flow.on_source_side(node), (smallest >> node & 1) != 0) << "trial " << trial;
    }
  }
}

TEST(MaxFlow, EqualsTheCapacityOfItsCutOnLargeGraphs) {
  std::mt19937 random(2);
  MaxFlow flow;
  for (int trial = 0; trial < 100; ++trial) {
    const Network network = random_network(1000, random);
    const std::int64_t value = network.solve(flow);
    ASSERT_EQ(value, network.cut([&](int node) { return flow.on_source_side(node); }));
  }
}

}  // namespace
}  // namespace progx

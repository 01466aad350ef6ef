package org.progx.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class MaxFlowTest {
  private record Link(int from, int to, int capacity, int reverseCapacity) {}

  private static final class Network {
    final int[] supplies;
    final List<Link> links = new ArrayList<>();

    Network(int nodes, Random random) {
      supplies = new int[nodes];
      int rarity = random.nextInt(1, 5);
      for (int node = 0; node < nodes; node++) {
        supplies[node] = random.nextInt(rarity) == 0 ? random.nextInt(-20, 21) : 0;
      }
      for (int left = random.nextInt(4 * nodes); left > 0; left--) {
        int from = random.nextInt(nodes);
        int to = (from + random.nextInt(1, Math.min(nodes, 13))) % nodes;
        links.add(new Link(from, to, random.nextInt(8), random.nextInt(8)));
      }
    }

    long cut(IntPredicate onSourceSide) {
      long sum = 0;
      for (int node = 0; node < supplies.length; node++) {
        sum += Math.max(onSourceSide.test(node) ? -supplies[node] : supplies[node], 0);
      }
      for (Link link : links) {
        if (onSourceSide.test(link.from()) != onSourceSide.test(link.to())) {
          sum += onSourceSide.test(link.from()) ? link.capacity() : link.reverseCapacity();
        }
      }
      return sum;
    }

    long solve(MaxFlow flow) {
      flow.reset(supplies.length);
      for (int node = 0; node < supplies.length; node++) {
        flow.addSupply(node, supplies[node]);
      }
      for (Link link : links) {
        flow.addEdge(link.from(), link.to(), link.capacity(), link.reverseCapacity());
      }
      return flow.solve();
    }
  }

  private static IntPredicate members(int set) {
    return node -> (set & (1 << node)) != 0;
  }

  @Test
  void findsTheSmallestMinimumCutThatBruteForceFinds() {
    Random random = new Random(1);
    MaxFlow flow = new MaxFlow();
    for (int trial = 0; trial < 600; trial++) {
      int nodes = 2 + trial % 9;
      Network network = new Network(nodes, random);
      long least = Long.MAX_VALUE;
      int smallest = 0;
      for (int side = 0; side < 1 << nodes; side++) {
        long cut = network.cut(members(side));
        if (cut < least) {
          least = cut;
          smallest = side;
        }
      }
      assertThat(network.solve(flow)).as("trial %d", trial).isEqualTo(least);
      for (int node = 0; node < nodes; node++) {
        assertThat(flow.onSourceSide(node)).isEqualTo(members(smallest).test(node));
      }
    }
  }

  @Test
  void equalsTheCapacityOfItsCutOnLargeGraphs() {
    Random random = new Random(2);
    MaxFlow flow = new MaxFlow();
    for (int trial = 0; trial < 50; trial++) {
      Network network = new Network(1000, random);
      assertThat(network.solve(flow)).isEqualTo(network.cut(flow::onSourceSide));
    }
  }
}

package org.progx.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AlphaExpansionTest {
  private static final int LABELS = 4;

  /** Small numbers make ties common. The last label has no points. */
  private static final class Problem {
    final NeighborGraph graph;
    final Labeling labeling;
    final int[] alphaCosts;

    Problem(int points, Random random) {
      List<Edge> edges = new ArrayList<>();
      int strength = random.nextInt(1, 9);
      for (int left = random.nextInt(3 * points); left > 0; left--) {
        int a = random.nextInt(points);
        int b = (a + random.nextInt(1, points)) % points;
        int outlierWeight = random.nextInt(strength);
        edges.add(new Edge(a, b, random.nextInt(2 * outlierWeight + 1), outlierWeight));
      }
      graph = new NeighborGraph(points, edges);
      labeling =
          new Labeling(
              random.ints(points, 0, random.nextInt(1, LABELS + 1)).toArray(),
              random.ints(points, 0, 12).toArray(),
              new int[LABELS + 1],
              random.ints(LABELS + 1, -4, 5).toArray(),
              random.longs(LABELS + 1, -15, 30).map(cost -> Math.max(cost, 0)).toArray());
      for (int label : labeling.labels) {
        labeling.sizes[label]++;
      }
      alphaCosts = random.ints(points, 0, 23).map(cost -> cost < 20 ? cost : 1 << 26).toArray();
    }

    /** Subsets come before their supersets, so the smallest of the best is kept. */
    Move bruteForce(int alpha) {
      long before = labeling.energy(graph);
      Move best = new Move();
      for (int subset = 1; subset < 1 << graph.size(); subset++) {
        Move move = new Move();
        for (int point = 0; point < graph.size(); point++) {
          if ((subset & (1 << point)) != 0 && labeling.labels[point] != alpha) {
            move.points.add(point);
          }
        }
        Labeling after = labeling.copy();
        Labelings.apply(after, move, alpha, alphaCosts);
        move.change = after.energy(graph) - before;
        if (move.change < best.change) {
          best = move;
        }
      }
      return best;
    }
  }

  @Test
  void energySumsDataOffsetsEdgesAndTheLabelsInUse() {
    NeighborGraph graph =
        new NeighborGraph(
            4, List.of(new Edge(0, 1, 30, 20), new Edge(1, 2, 300, 200), new Edge(2, 3, 7, 7)));
    Labeling labeling =
        new Labeling(
            new int[] {0, 1, 2, 2},
            new int[] {1, 2, 3, 4},
            new int[] {1, 1, 2, 0},
            new int[] {0, 5, -1, 9},
            new long[] {0, 1000, 2000, 4000});
    assertThat(graph.boundaryCost(labeling.labels)).isEqualTo(20 + 300);
    assertThat(labeling.energy(graph)).isEqualTo(10 + (5 - 2) + 320 + 3000);
  }

  @Test
  void findsTheSmallestBestMoveThatBruteForceFinds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      Problem problem = new Problem(2 + trial % 8, random);
      AlphaExpansion expansion = new AlphaExpansion(problem.graph);
      for (int alpha = 0; alpha <= LABELS; alpha++) {
        Move expected = problem.bruteForce(alpha);
        Move move = expansion.bestMove(problem.labeling, alpha, problem.alphaCosts);
        assertThat(move.change()).as("trial %d", trial).isEqualTo(expected.change());
        assertThat(move.points()).as("trial %d", trial).isEqualTo(expected.points());
      }
    }
  }

  @Test
  void aNewLabelMovesAsAnEmptyLabelThatCostsNothing() {
    Random random = new Random(2);
    for (int points = 2; points < 300; points++) {
      Problem problem = new Problem(points, random);
      AlphaExpansion expansion = new AlphaExpansion(problem.graph);
      Labeling labeling = problem.labeling;
      int[] costs = problem.alphaCosts;
      int offset = labeling.offsets[LABELS];
      labeling.resizeLabels(LABELS);
      int[] taken = expansion.bestNewLabel(labeling, costs, offset).points();
      labeling.resizeLabels(LABELS + 1);
      labeling.offsets[LABELS] = offset;
      Move move = expansion.bestMove(labeling, LABELS, costs);
      assertThat(move.points()).isEqualTo(taken);
      long before = labeling.energy(problem.graph);
      Labelings.apply(labeling, move, LABELS, costs);
      assertThat(labeling.energy(problem.graph)).isEqualTo(before + move.change());
      assertThat(expansion.bestMove(labeling, LABELS, costs).isEmpty()).isTrue();
    }
  }

  @Test
  void aMoveDoesNotDependOnTheLabelingsSeenBefore() {
    Random random = new Random(3);
    NeighborGraph graph = new Problem(40, random).graph;
    AlphaExpansion used = new AlphaExpansion(graph);
    for (int trial = 0; trial < 2000; trial++) {
      Problem problem = new Problem(40, random);
      int alpha = trial % (LABELS + 1);
      Move fresh = new AlphaExpansion(graph).bestMove(problem.labeling, alpha, problem.alphaCosts);
      Move move = used.bestMove(problem.labeling, alpha, problem.alphaCosts);
      assertThat(move.change()).isEqualTo(fresh.change());
      assertThat(move.points()).isEqualTo(fresh.points());
    }
  }
}

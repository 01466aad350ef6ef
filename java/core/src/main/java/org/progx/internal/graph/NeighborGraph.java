package org.progx.internal.graph;

import java.util.Arrays;
import java.util.List;

/**
 * Edges in compressed rows, each seen from both ends. The weights at a point sum to less than 2^30.
 * A point's arcs are [firstArc(point), firstArc(point + 1)), in the order of the edges given.
 */
public final class NeighborGraph {
  private final int[] starts;
  private final int[] targets;
  final int[] weights;
  final int[] outlierWeights;

  public NeighborGraph(int points, List<Edge> edges) {
    starts = new int[points + 1];
    targets = new int[2 * edges.size()];
    weights = new int[targets.length];
    outlierWeights = new int[targets.length];
    for (Edge edge : edges) {
      starts[edge.a()]++;
      starts[edge.b()]++;
    }
    for (int point = 0; point < points; point++) {
      starts[point + 1] += starts[point];
    }
    for (int i = edges.size() - 1; i >= 0; i--) {
      Edge edge = edges.get(i);
      prepend(edge.a(), edge.b(), edge);
      prepend(edge.b(), edge.a(), edge);
    }
  }

  private void prepend(int from, int to, Edge edge) {
    int arc = --starts[from];
    targets[arc] = to;
    weights[arc] = edge.weight();
    outlierWeights[arc] = edge.outlierWeight();
  }

  public int size() {
    return starts.length - 1;
  }

  public int firstArc(int point) {
    return starts[point];
  }

  public int to(int arc) {
    return targets[arc];
  }

  public int weight(int arc) {
    return weights[arc];
  }

  public int outlierWeight(int arc) {
    return outlierWeights[arc];
  }

  /** The cost of an arc's edge when its ends have these labels. */
  public int cost(int arc, int label, int other) {
    int hasOutlier = ((label - 1) | (other - 1)) >> 31;
    int differ = -(label ^ other) >> 31;
    return ((outlierWeights[arc] & hasOutlier) | (weights[arc] & ~hasOutlier)) & differ;
  }

  /** The smoothness term of the energy. */
  public long boundaryCost(int[] labels) {
    if (size() == 0 || Arrays.equals(labels, 0, size() - 1, labels, 1, size())) {
      return 0;
    }
    long twice = 0;
    for (int point = 0; point < size(); point++) {
      for (int arc = starts[point]; arc < starts[point + 1]; arc++) {
        twice += cost(arc, labels[point], labels[targets[arc]]);
      }
    }
    return twice / 2;
  }
}

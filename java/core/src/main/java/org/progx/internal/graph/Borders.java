package org.progx.internal.graph;

import java.util.Arrays;

/**
 * For each point, the most that a change of its label can save on its edges to other labels. Most
 * points have no such edge, and one labelling is much like the last, so only changes are visited.
 */
final class Borders {
  final int[] weights;
  private final NeighborGraph graph;
  private final int[] labels;

  Borders(NeighborGraph graph) {
    this.graph = graph;
    labels = new int[graph.size()];
    weights = new int[graph.size()];
  }

  void follow(int[] newLabels) {
    if (Arrays.equals(newLabels, labels)) {
      return;
    }
    for (int point = 0; point < labels.length; point++) {
      if (newLabels[point] != labels[point]) {
        relabel(point, newLabels[point]);
      }
    }
  }

  private void relabel(int point, int label) {
    int former = labels[point];
    int weight = 0;
    for (int arc = graph.firstArc(point); arc < graph.firstArc(point + 1); arc++) {
      int other = labels[graph.to(arc)];
      weight += share(arc, label, other);
      weights[graph.to(arc)] += share(arc, other, label) - share(arc, other, former);
    }
    labels[point] = label;
    weights[point] = weight;
  }

  /** What an arc adds to the border of its end that has the label. */
  private int share(int arc, int label, int other) {
    int most = Math.max(graph.weight(arc) & (-label >> 31), graph.outlierWeight(arc));
    return most & (-(label ^ other) >> 31);
  }
}

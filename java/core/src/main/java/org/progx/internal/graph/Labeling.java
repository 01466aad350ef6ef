package org.progx.internal.graph;

import java.util.Arrays;

/**
 * A label for each point, and what it costs. The arrays per label are as long as there are labels.
 */
public final class Labeling {
  /** Per point. */
  public final int[] labels;

  /** Per point: its data cost, without its label's offset. */
  public final int[] costs;

  /** Per label. */
  public int[] sizes;

  /** Per label: added to the data cost of each of its points. */
  public int[] offsets;

  /** Per label: paid while it has a point; not negative. */
  public long[] labelCosts;

  /** Takes over the arrays. */
  public Labeling(int[] labels, int[] costs, int[] sizes, int[] offsets, long[] labelCosts) {
    this.labels = labels;
    this.costs = costs;
    this.sizes = sizes;
    this.offsets = offsets;
    this.labelCosts = labelCosts;
  }

  public Labeling copy() {
    return new Labeling(
        labels.clone(), costs.clone(), sizes.clone(), offsets.clone(), labelCosts.clone());
  }

  /** Drops the last labels, or adds empty ones that cost nothing. */
  public void resizeLabels(int count) {
    sizes = Arrays.copyOf(sizes, count);
    offsets = Arrays.copyOf(offsets, count);
    labelCosts = Arrays.copyOf(labelCosts, count);
  }

  /** The sum of the data, smoothness and label costs. */
  public long energy(NeighborGraph graph) {
    long energy = graph.boundaryCost(labels);
    for (int cost : costs) {
      energy += cost;
    }
    for (int label = 0; label < sizes.length; label++) {
      if (sizes[label] > 0) {
        energy += (long) offsets[label] * sizes[label] + labelCosts[label];
      }
    }
    return energy;
  }

  /** The points of each label, ascending. */
  public static int[][] groupByLabel(int[] labels, int instances) {
    int[] sizes = new int[instances + 1];
    for (int label : labels) {
      sizes[label]++;
    }
    int[][] groups = new int[instances + 1][];
    Arrays.setAll(groups, label -> new int[sizes[label]]);
    for (int i = labels.length - 1; i >= 0; i--) {
      groups[labels[i]][--sizes[labels[i]]] = i;
    }
    return groups;
  }
}

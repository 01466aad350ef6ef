package org.progx.internal.graph;

import java.util.Arrays;
import org.progx.internal.parallel.Workers;

/**
 * A balanced tree over finite positions. A node over ranks [first, last) splits at (first + last) /
 * 2 along its widest axis, ties going to the lower axis and the lower index. All leaves are equally
 * deep, and each is sorted along its widest axis.
 */
public final class KdTree {
  /** The most points in a leaf. */
  static final int LEAF_SIZE = 16;

  /** A smaller tree is built in about the time that it takes to start a thread. */
  private static final int MIN_PARALLEL_POINTS = 2048;

  /** Positions that descend side by side, because each step down waits for the one before. */
  private static final int ABREAST = 64;

  final int dimension;
  final int leaves; // node 1 is the root, the children of i are 2i and 2i + 1, leaves come last
  final int[] order;
  final int[] splitAxes;
  final float[] splitValues;
  final int[] firsts;
  final int[] lasts;
  final float[] boxes; // per node and axis: the least and the greatest coordinate
  final float[] rows; // per rank and axis

  /** Positions come row by row. */
  public KdTree(float[] positions, int dimension, Workers workers) {
    this.dimension = dimension;
    int size = positions.length / dimension;
    int width = 1;
    while (width * LEAF_SIZE < size) {
      width *= 2;
    }
    leaves = width;
    order = new int[size];
    splitAxes = new int[leaves];
    splitValues = new float[leaves];
    firsts = new int[2 * leaves];
    lasts = new int[2 * leaves];
    boxes = new float[2 * leaves * dimension * 2];
    rows = new float[size * dimension];
    if (size > 0) {
      new KdBuilder(positions, this).build(size < MIN_PARALLEL_POINTS ? new Workers(1) : workers);
    }
  }

  /** The index in the input of each rank; not a copy. Everything below speaks in ranks. */
  public int[] order() {
    return order;
  }

  /**
   * The k nearest other points of each rank in [first, last), nearest first, ties to the lower
   * rank, written from [offset + (rank - first) * k]. k is below the number of points.
   */
  public void nearestNeighbors(
      int first, int last, int k, int[] neighbors, float[] squaredDistances, int offset) {
    if (k > 0) {
      new KdSearch(this, k).run(first, last, neighbors, squaredDistances, offset);
    }
  }

  /**
   * For each of many positions, row by row: the nearest point in the leaf that holds it. The tree
   * must not be empty.
   */
  public void nearby(float[] positions, int count, int[] ranks) {
    for (int first = 0; first < count; first += ABREAST) {
      int last = Math.min(first + ABREAST, count);
      Arrays.fill(ranks, first, last, 1);
      for (int level = 1; level < leaves; level *= 2) {
        for (int i = first; i < last; i++) {
          ranks[i] = childHolding(ranks[i], positions, i * dimension);
        }
      }
      for (int i = first; i < last; i++) {
        ranks[i] = nearestInLeaf(ranks[i], positions, i * dimension);
      }
    }
  }

  /** The same for the one position that starts at an offset. */
  public int nearby(float[] positions, int offset) {
    int node = 1;
    while (node < leaves) {
      node = childHolding(node, positions, offset);
    }
    return nearestInLeaf(node, positions, offset);
  }

  // The sign bit stands in for a comparison that no processor could predict.
  int childHolding(int node, float[] positions, int offset) {
    float margin = splitValues[node] - positions[offset + splitAxes[node]] + 0f;
    return 2 * node + (Float.floatToRawIntBits(margin) >>> 31);
  }

  private int nearestInLeaf(int node, float[] positions, int offset) {
    long nearest = Long.MAX_VALUE;
    for (int rank = firsts[node]; rank < lasts[node]; rank++) {
      long excess = key(rank, positions, offset) - nearest;
      nearest += excess & (excess >> 63);
    }
    return (int) nearest;
  }

  /** The bits of a point's squared distance from a position, then its rank. */
  long key(int rank, float[] positions, int offset) {
    int row = rank * dimension;
    float squared = square(rows[row] - positions[offset]);
    // The usual axes are written out: setting up so short a loop costs more than running it.
    if (dimension > 1) {
      squared += square(rows[row + 1] - positions[offset + 1]);
    }
    if (dimension > 2) {
      squared += square(rows[row + 2] - positions[offset + 2]);
    }
    if (dimension > 3) {
      squared += square(rows[row + 3] - positions[offset + 3]);
    }
    for (int axis = 4; axis < dimension; axis++) {
      squared += square(rows[row + axis] - positions[offset + axis]);
    }
    return (long) (Float.floatToRawIntBits(squared) & Integer.MAX_VALUE) << 32 | rank;
  }

  private static float square(float value) {
    return value * value;
  }
}

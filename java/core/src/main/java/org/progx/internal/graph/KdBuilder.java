package org.progx.internal.graph;

import org.progx.internal.parallel.Workers;

/** Builds a tree from one sorted list of the points per axis, which each split divides stably. */
final class KdBuilder {
  /** Subtrees built side by side; a few per thread even out the load. */
  private static final int SUBTREES = 8;

  private final float[] positions;
  private final KdTree tree;
  private final int dimension;
  private final int size;
  private final int[][] sorted;
  private final int[] spare;
  private final byte[] goesRight;

  KdBuilder(float[] positions, KdTree tree) {
    this.positions = positions;
    this.tree = tree;
    dimension = tree.dimension;
    size = tree.order.length;
    sorted = new int[dimension][];
    spare = new int[size];
    goesRight = new byte[size];
  }

  void build(Workers workers) {
    workers.forEach(dimension, (axis, worker) -> sorted[axis] = sortIndices(axis));
    tree.lasts[1] = size;
    int subtrees = Math.min(SUBTREES, tree.leaves);
    for (int level = 1; level < subtrees; level *= 2) {
      int firstNode = level;
      workers.forEach(level, (i, worker) -> split(firstNode + i));
    }
    workers.forEach(subtrees, (i, worker) -> buildSubtree(subtrees + i));
  }

  /** Bits that order, unsigned, as the number does, with -0 equal to 0. */
  private static int sortKey(float value) {
    int bits = Float.floatToRawIntBits(value + 0f);
    return bits ^ ((bits >> 31) | Integer.MIN_VALUE);
  }

  /** A stable radix sort. */
  private int[] sortIndices(int axis) {
    int[] keys = new int[size];
    int[] from = new int[size];
    int[] to = new int[size];
    for (int i = 0; i < size; i++) {
      keys[i] = sortKey(coordinate(i, axis));
      from[i] = i;
    }
    for (int shift = 0; shift < Integer.SIZE; shift += 2 * Byte.SIZE) {
      sortByByte(keys, shift, from, to);
      sortByByte(keys, shift + Byte.SIZE, to, from);
    }
    return from;
  }

  private static void sortByByte(int[] keys, int shift, int[] from, int[] to) {
    int[] starts = new int[257];
    for (int key : keys) {
      starts[((key >>> shift) & 255) + 1]++;
    }
    for (int value = 0; value < 256; value++) {
      starts[value + 1] += starts[value];
    }
    for (int index : from) {
      to[starts[(keys[index] >>> shift) & 255]++] = index;
    }
  }

  private float coordinate(int index, int axis) {
    return positions[index * dimension + axis];
  }

  private void buildSubtree(int node) {
    if (node >= tree.leaves) {
      fillLeaf(node);
      return;
    }
    split(node);
    buildSubtree(2 * node);
    buildSubtree(2 * node + 1);
  }

  /** Records the node's box, and returns its widest axis. */
  private int measure(int node) {
    int widest = 0;
    float widestExtent = 0;
    for (int axis = 0; axis < dimension; axis++) {
      float low = coordinate(sorted[axis][tree.firsts[node]], axis);
      float high = coordinate(sorted[axis][tree.lasts[node] - 1], axis);
      tree.boxes[2 * (node * dimension + axis)] = low;
      tree.boxes[2 * (node * dimension + axis) + 1] = high;
      if (high - low > widestExtent) {
        widest = axis;
        widestExtent = high - low;
      }
    }
    return widest;
  }

  private void split(int node) {
    int first = tree.firsts[node];
    int last = tree.lasts[node];
    int middle = (first + last) / 2;
    int widest = measure(node);
    int[] along = sorted[widest];
    tree.splitAxes[node] = widest;
    tree.splitValues[node] =
        0.5f * coordinate(along[middle - 1], widest) + 0.5f * coordinate(along[middle], widest);
    tree.firsts[2 * node] = first;
    tree.lasts[2 * node] = middle;
    tree.firsts[2 * node + 1] = middle;
    tree.lasts[2 * node + 1] = last;
    for (int rank = first; rank < last; rank++) {
      goesRight[along[rank]] = (byte) (rank >= middle ? 1 : 0);
    }
    for (int axis = 0; axis < dimension; axis++) {
      if (axis != widest) {
        divide(sorted[axis], first, last);
      }
    }
  }

  private void divide(int[] indices, int first, int last) {
    int right = 0;
    for (int rank = first; rank < last; rank++) {
      int index = indices[rank];
      indices[rank - right] = index;
      spare[first + right] = index;
      right += goesRight[index];
    }
    System.arraycopy(spare, first, indices, last - right, right);
  }

  private void fillLeaf(int node) {
    int[] along = sorted[measure(node)];
    for (int rank = tree.firsts[node]; rank < tree.lasts[node]; rank++) {
      tree.order[rank] = along[rank];
      System.arraycopy(positions, along[rank] * dimension, tree.rows, rank * dimension, dimension);
    }
  }
}

package org.progx.internal.graph;

import java.util.Arrays;

/**
 * Finds the neighbours of all the points of one leaf in a single walk of the tree. A key holds the
 * bits of a squared distance, which order as it does, and then a rank.
 */
final class KdSearch {
  private final KdTree tree;
  private final int k;
  private final long[] best; // per query: k keys, ascending
  private final long[] closer = new long[KdTree.LEAF_SIZE];
  private int base; // the rank of query 0

  KdSearch(KdTree tree, int k) {
    this.tree = tree;
    this.k = k;
    best = new long[KdTree.LEAF_SIZE * k];
  }

  void run(int first, int last, int[] neighbors, float[] squaredDistances, int offset) {
    int found = Arrays.binarySearch(tree.lasts, tree.leaves, 2 * tree.leaves, first + 1);
    int leaf = found >= 0 ? found : -found - 1;
    for (base = first; base < last; base = tree.lasts[leaf++]) {
      int queries = Math.min(last, tree.lasts[leaf]) - base;
      answer(leaf, queries);
      int to = offset + (base - first) * k;
      for (int i = 0; i < queries * k; i++) {
        squaredDistances[to + i] = Float.intBitsToFloat((int) (best[i] >> 32));
        neighbors[to + i] = (int) best[i];
      }
    }
  }

  private void answer(int leaf, int queries) {
    Arrays.fill(best, Long.MAX_VALUE);
    for (int query = 0; query < queries; query++) {
      scan(leaf, query);
    }
    for (int node = leaf; node > 1; node /= 2) {
      visit(node ^ 1, (1 << queries) - 1);
    }
  }

  /** The queries are a set of bits. */
  private void visit(int node, int queries) {
    int reaching = 0;
    for (int left = queries; left != 0; left &= left - 1) {
      int query = Integer.numberOfTrailingZeros(left);
      reaching |= (int) ((boxKey(node, query) - worst(query)) >>> 63) << query;
    }
    if (reaching == 0) {
      return;
    }
    if (node < tree.leaves) {
      int rank = base + Integer.numberOfTrailingZeros(reaching);
      int nearer = tree.childHolding(node, tree.rows, rank * tree.dimension);
      visit(nearer, reaching);
      visit(nearer ^ 1, reaching);
      return;
    }
    for (; reaching != 0; reaching &= reaching - 1) {
      scan(node, Integer.numberOfTrailingZeros(reaching));
    }
  }

  private long worst(int query) {
    return best[query * k + k - 1];
  }

  /** No point of the node has a lower key. */
  private long boxKey(int node, int query) {
    int dimension = tree.dimension;
    int row = (base + query) * dimension;
    int box = 2 * node * dimension;
    float squared = squaredGap(row, box);
    if (dimension > 1) {
      squared += squaredGap(row + 1, box + 2);
    }
    if (dimension > 2) {
      squared += squaredGap(row + 2, box + 4);
    }
    if (dimension > 3) {
      squared += squaredGap(row + 3, box + 6);
    }
    for (int axis = 4; axis < dimension; axis++) {
      squared += squaredGap(row + axis, box + 2 * axis);
    }
    return (long) Float.floatToRawIntBits(squared) << 32 | tree.firsts[node];
  }

  // x + |x| is twice max(x, 0), exactly, without a branch or Math.max's care for NaN.
  private float squaredGap(int coordinate, int bounds) {
    float below = tree.boxes[bounds] - tree.rows[coordinate];
    float above = tree.rows[coordinate] - tree.boxes[bounds + 1];
    float gap = 0.5f * ((below + Math.abs(below)) + (above + Math.abs(above)));
    return gap * gap;
  }

  /** Offers a leaf's points to one query. */
  private void scan(int leaf, int query) {
    int self = base + query;
    long worst = worst(query);
    int count = 0;
    for (int rank = tree.firsts[leaf]; rank < tree.lasts[leaf]; rank++) {
      long key = tree.key(rank, tree.rows, self * tree.dimension);
      closer[count] = key;
      count += (int) ((key - worst) >>> 63);
    }
    for (int i = 0; i < count; i++) {
      if ((int) closer[i] != self) {
        insert(closer[i], query * k);
      }
    }
  }

  /** An insertion with no branch to mispredict. */
  private void insert(long key, int first) {
    for (int slot = first; slot < first + k; slot++) {
      long held = best[slot];
      long excess = key - held;
      long saving = excess & (excess >> 63);
      best[slot] = held + saving;
      key -= saving;
    }
  }
}

package org.progx.internal.graph;

import java.util.stream.IntStream;

/** The numbers below a size, in sets that can be joined. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  public int rootOf(int start) {
    int node = start;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  /** The root of the second becomes that of both. */
  public void join(int node, int other) {
    int root = rootOf(node);
    parents[root] = rootOf(other);
  }
}

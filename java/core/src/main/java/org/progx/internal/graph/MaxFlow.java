package org.progx.internal.graph;

import java.util.Arrays;

/**
 * Boykov and Kolmogorov, "An experimental comparison of min-cut/max-flow algorithms for energy
 * minimization in vision", PAMI 2004. Its memory is kept from one problem to the next.
 */
final class MaxFlow {
  // A tree's number also turns an arc from parent to child into the arc that carries its flow.
  private static final int SOURCE = 0;
  private static final int SINK = 1;
  private static final int FREE = 2;

  private static final int NONE = -1;
  private static final int TERMINAL = -2;
  private static final int UNROOTED = Integer.MAX_VALUE;

  private int nodeCount;
  private long[] supplies = {};
  private int[] firstArcs = {};
  private int[] parents = {}; // the arc to the parent; TERMINAL for a root, NONE for an orphan
  private int[] trees = {};
  private int[] depths = {};
  private int[] checked = {}; // the augmentation at which the depth was last known to be right
  private boolean[] isActive = {};

  // Arc i ^ 1 is the reverse of arc i.
  private int arcCount;
  private int[] targets = {};
  private int[] nextArcs = {};
  private long[] residuals = {};

  private IntList active = new IntList();
  private IntList round = new IntList();
  private final IntList orphans = new IntList();
  private int augmentations;

  /** Starts a problem with this many nodes and no capacity anywhere. */
  void reset(int nodes) {
    if (nodes > supplies.length) {
      supplies = new long[2 * nodes];
      firstArcs = new int[2 * nodes];
      parents = new int[2 * nodes];
      trees = new int[2 * nodes];
      depths = new int[2 * nodes];
      checked = new int[2 * nodes];
      isActive = new boolean[2 * nodes];
    }
    for (int node = 0; node < nodes; node++) {
      supplies[node] = 0;
      firstArcs[node] = NONE;
      trees[node] = FREE;
      depths[node] = 0;
      checked[node] = 0;
    }
    nodeCount = nodes;
    arcCount = 0;
    augmentations = 0;
  }

  /** A positive supply is capacity from the source, a negative one capacity to the sink. */
  void addSupply(int node, long supply) {
    supplies[node] += supply;
  }

  void addEdge(int from, int to, long capacity, long reverseCapacity) {
    if (arcCount == targets.length) {
      int room = 2 * (arcCount + nodeCount);
      targets = Arrays.copyOf(targets, room);
      nextArcs = Arrays.copyOf(nextArcs, room);
      residuals = Arrays.copyOf(residuals, room);
    }
    link(from, to, capacity);
    link(to, from, reverseCapacity);
  }

  /** The value of the maximum flow, each node's supplies having been netted first. */
  long solve() {
    long flow = pushToNeighbors();
    if (!hasSupply()) {
      return flow;
    }
    for (int node = 0; node < nodeCount; node++) {
      if (supplies[node] != 0) {
        trees[node] = supplies[node] > 0 ? SOURCE : SINK;
        parents[node] = TERMINAL;
        activate(node);
      }
    }
    while (active.size() > 0) {
      IntList finished = round;
      round = active;
      active = finished;
      active.clear();
      for (int i = 0; i < round.size(); i++) {
        int node = round.get(i);
        for (int bridge = grow(node); bridge != NONE; bridge = grow(node)) {
          flow += augment(bridge);
        }
        isActive[node] = false;
      }
    }
    return flow;
  }

  /** Of all minimum cuts, this is the one with the smallest source side, which is unique. */
  boolean onSourceSide(int node) {
    return trees[node] == SOURCE;
  }

  private void link(int from, int to, long capacity) {
    targets[arcCount] = to;
    nextArcs[arcCount] = firstArcs[from];
    residuals[arcCount] = capacity;
    firstArcs[from] = arcCount++;
  }

  private boolean hasSupply() {
    for (int node = 0; node < nodeCount; node++) {
      if (supplies[node] > 0) {
        return true;
      }
    }
    return false;
  }

  // Most of the flow of a labelling problem crosses a single edge, and needs no tree.
  private long pushToNeighbors() {
    long flow = 0;
    for (int node = 0; node < nodeCount; node++) {
      for (int arc = firstArcs[node]; arc != NONE && supplies[node] > 0; arc = nextArcs[arc]) {
        long demand = Math.max(-supplies[targets[arc]], 0);
        long amount = Math.min(Math.min(supplies[node], residuals[arc]), demand);
        supplies[node] -= amount;
        supplies[targets[arc]] += amount;
        residuals[arc] -= amount;
        residuals[arc ^ 1] += amount;
        flow += amount;
      }
    }
    return flow;
  }

  private void activate(int node) {
    if (!isActive[node]) {
      isActive[node] = true;
      active.add(node);
    }
  }

  // Claims the node's free neighbours. Returns an arc from the source's tree to the sink's, or
  // NONE.
  private int grow(int node) {
    int tree = trees[node];
    if (tree == FREE) {
      return NONE;
    }
    for (int arc = firstArcs[node]; arc != NONE; arc = nextArcs[arc]) {
      int child = targets[arc];
      if (trees[child] == tree || residuals[arc ^ tree] == 0) {
        continue;
      }
      if (trees[child] != FREE) {
        return arc ^ tree;
      }
      trees[child] = tree;
      parents[child] = arc ^ 1;
      depths[child] = depths[node] + 1;
      checked[child] = checked[node];
      activate(child);
    }
    return NONE;
  }

  private long bottleneck(int node, long limit) {
    int turn = trees[node] ^ 1;
    for (int arc = parents[node]; arc != TERMINAL; arc = parents[node]) {
      limit = Math.min(limit, residuals[arc ^ turn]);
      node = targets[arc];
    }
    return Math.min(limit, Math.abs(supplies[node]));
  }

  // Sends flow between a node and its terminal, orphaning every node whose link is used up.
  private void push(int node, long amount) {
    int turn = trees[node] ^ 1;
    for (int arc = parents[node]; arc != TERMINAL; arc = parents[node]) {
      residuals[arc ^ turn] -= amount;
      residuals[arc ^ turn ^ 1] += amount;
      if (residuals[arc ^ turn] == 0) {
        orphan(node);
      }
      node = targets[arc];
    }
    supplies[node] += trees[node] == SOURCE ? -amount : amount;
    if (supplies[node] == 0) {
      orphan(node);
    }
  }

  private void orphan(int node) {
    parents[node] = NONE;
    orphans.add(node);
  }

  private long augment(int bridge) {
    int tail = targets[bridge ^ 1];
    int head = targets[bridge];
    long amount = bottleneck(head, bottleneck(tail, residuals[bridge]));
    residuals[bridge] -= amount;
    residuals[bridge ^ 1] += amount;
    push(tail, amount);
    push(head, amount);
    augmentations++;
    while (orphans.size() > 0) {
      adopt(orphans.removeLast());
    }
    return amount;
  }

  // The number of arcs up to the root, or UNROOTED if the way leads to an orphan.
  private int rootedDepth(int node) {
    int depth = 0;
    int top = node;
    for (; checked[top] != augmentations && parents[top] != TERMINAL; depth++) {
      if (parents[top] == NONE) {
        return UNROOTED;
      }
      top = targets[parents[top]];
    }
    depth += depths[top];
    for (int left = depth; node != top; node = targets[parents[node]]) {
      checked[node] = augmentations;
      depths[node] = left--;
    }
    return depth;
  }

  private void adopt(int orphan) {
    int tree = trees[orphan];
    int bestArc = NONE;
    int bestDepth = UNROOTED;
    for (int arc = firstArcs[orphan]; arc != NONE && bestDepth > 0; arc = nextArcs[arc]) {
      if (trees[targets[arc]] == tree && residuals[arc ^ tree ^ 1] > 0) {
        int depth = rootedDepth(targets[arc]);
        if (depth < bestDepth) {
          bestArc = arc;
          bestDepth = depth;
        }
      }
    }
    if (bestArc == NONE) {
      release(orphan);
      return;
    }
    parents[orphan] = bestArc;
    depths[orphan] = bestDepth + 1;
    checked[orphan] = augmentations;
  }

  private void release(int orphan) {
    int tree = trees[orphan];
    trees[orphan] = FREE;
    for (int arc = firstArcs[orphan]; arc != NONE; arc = nextArcs[arc]) {
      int neighbor = targets[arc];
      if (trees[neighbor] != tree) {
        continue;
      }
      if (residuals[arc ^ tree ^ 1] > 0) {
        activate(neighbor);
      }
      if (parents[neighbor] == (arc ^ 1)) {
        orphan(neighbor);
      }
    }
  }
}

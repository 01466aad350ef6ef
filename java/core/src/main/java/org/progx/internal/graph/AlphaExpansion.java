package org.progx.internal.graph;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Expansion moves with label costs: Delong, Osokin, Isack and Boykov, "Fast approximate energy
 * minimization with label costs", IJCV 2012. Moves are exact, and of equally good ones the smallest
 * is returned. Data costs are within 2^26 of zero.
 *
 * <p>The coupling of an edge is how much less one end pays for switching when the other switches
 * too. None is negative, which keeps most points out of the cut:
 *
 * <ol>
 *   <li>A region grows from the points whose border outweighs their change of data cost. Another
 *       point joins when half its couplings to the region outweigh the rest. No point beyond gains.
 *   <li>In the region, a point that gains even if its neighbours stay must switch, and one that
 *       does not gain even if they switch must stay. Each that is settled may settle its
 *       neighbours.
 * </ol>
 *
 * <p>This is scratch space for one thread. A move is valid until the next call.
 */
public final class AlphaExpansion {
  /** Above every change of energy, and far enough from overflow to be summed over all points. */
  private static final long NEVER = 1L << 36;

  /** Stands for no bound. Couplings are taken from it move after move, and never use it up. */
  private static final long UNBOUNDED = 1L << 62;

  /** Neighbours in order often share a label, so its sum is split for the additions to overlap. */
  private static final int PARTIAL_SUMS = 4;

  private final NeighborGraph graph;
  private final Borders borders;
  private final int[] couplings; // per arc that leaves a point of the region

  // Per point, the change of energy when it switches...
  private final long[] least; // with its open neighbours; negative only in the region
  private final long[] most; // without them; huge beyond the region
  private final int[] nodes;
  private final BitSet switched;

  // Per label.
  private long[] savings = {}; // its cost if emptying it might pay, else 0
  private long[] shifts = {}; // what is added to its points' change of data cost
  private long[] losses = {}; // lower bounds on what else emptying it adds to the energy
  private int[] counts = {};

  // Queues that each point enters at most once, without a branch: the next slot is always written.
  private final int[] region;
  private final int[] settled;
  private int regionSize;
  private int settledSize;

  private final IntList open = new IntList();
  private final MaxFlow flow = new MaxFlow();
  private final Move move = new Move();

  public AlphaExpansion(NeighborGraph graph) {
    this.graph = graph;
    borders = new Borders(graph);
    couplings = new int[graph.firstArc(graph.size())];
    least = new long[graph.size()];
    most = new long[graph.size()];
    Arrays.fill(most, UNBOUNDED);
    nodes = new int[graph.size()];
    switched = new BitSet(graph.size());
    region = new int[graph.size() + 1];
    settled = new int[graph.size() + 1];
  }

  /** The best expansion of alpha; empty if none lowers the energy. */
  public Move bestMove(Labeling labeling, int alpha, int[] alphaCosts) {
    expand(labeling, alpha, alphaCosts, labeling.offsets[alpha]);
    if (labeling.sizes[alpha] == 0) {
      move.change += labeling.labelCosts[alpha];
    }
    if (move.change >= 0) {
      move.clear();
    }
    return move;
  }

  /** The best points to give to a label that is not in the labelling, its own cost left out. */
  public Move bestNewLabel(Labeling labeling, int[] costs, int offset) {
    expand(labeling, labeling.sizes.length, costs, offset);
    return move;
  }

  private void expand(Labeling labeling, int alpha, int[] costs, int offset) {
    move.clear();
    borders.follow(labeling.labels);
    resetLabels(labeling.sizes.length);
    findSeeds(labeling, alpha, costs, offset);
    if (findSavings(labeling)) {
      findSeeds(labeling, alpha, costs, offset);
    }
    for (int next = 0; next < regionSize; next++) {
      growRegion(labeling, alpha, costs, region[next]);
    }
    boundChanges(labeling, costs);
    settleSurePoints();
    dropLostSavings(labeling);
    cutOpenPoints(labeling);
    collectMove(labeling);
  }

  private void resetLabels(int labels) {
    if (savings.length != labels) {
      savings = new long[labels];
      shifts = new long[labels];
      losses = new long[PARTIAL_SUMS * labels];
      counts = new int[labels];
    }
    Arrays.fill(savings, 0);
  }

  // Until the region is grown, least holds twice what a point would lose without any coupling.
  private void findSeeds(Labeling labeling, int alpha, int[] costs, int offset) {
    for (int label = 0; label < shifts.length; label++) {
      long shift = (long) offset - labeling.offsets[label];
      shifts[label] = label == alpha ? NEVER : shift - savings[label];
    }
    Arrays.fill(losses, 0);
    int count = 0;
    for (int point = 0; point < least.length; point++) {
      long loss = uncoupledLoss(labeling, costs, point);
      losses[PARTIAL_SUMS * labeling.labels[point] + (point & (PARTIAL_SUMS - 1))] += loss;
      least[point] = 2 * loss;
      region[count] = point;
      count += isNegative(loss);
    }
    regionSize = count;
  }

  private long uncoupledLoss(Labeling labeling, int[] costs, int point) {
    int change = costs[point] - labeling.costs[point] - borders.weights[point];
    return shifts[labeling.labels[point]] + change;
  }

  // A label whose points lose more, all together, than it costs will not be emptied.
  private boolean findSavings(Labeling labeling) {
    boolean any = false;
    for (int label = 0; label < savings.length; label++) {
      long cost = labeling.sizes[label] > 0 ? labeling.labelCosts[label] : 0;
      long loss = 0;
      for (int part = 0; part < PARTIAL_SUMS; part++) {
        loss += losses[PARTIAL_SUMS * label + part];
      }
      if (cost > 0 && loss < cost) {
        savings[label] = cost;
        any = true;
      }
    }
    return any;
  }

  private void growRegion(Labeling labeling, int alpha, int[] costs, int point) {
    int[] labels = labeling.labels;
    int label = labels[point];
    int[] partings = Math.min(label, alpha) == 0 ? graph.outlierWeights : graph.weights;
    int count = regionSize;
    int alone = 0;
    for (int arc = graph.firstArc(point), end = graph.firstArc(point + 1); arc != end; arc++) {
      int neighbor = graph.to(arc);
      int other = labels[neighbor];
      int parting = partings[arc];
      int change =
          other == label ? parting : graph.cost(arc, alpha, other) - graph.cost(arc, label, other);
      int coupling = change + parting;
      alone += change;
      couplings[arc] = coupling;
      long before = least[neighbor];
      least[neighbor] = before - coupling;
      region[count] = neighbor;
      count += isNegative(before ^ (before - coupling));
    }
    regionSize = count;
    most[point] = shifts[label] + savings[label] + alone + costs[point] - labeling.costs[point];
  }

  // From here on least is a bound in its own right, which counts on the saving of a point's label.
  private void boundChanges(Labeling labeling, int[] costs) {
    Arrays.fill(losses, 0);
    for (int i = 0; i < regionSize; i++) {
      int point = region[i];
      int label = labeling.labels[point];
      long bound = most[point] + least[point] - 2 * uncoupledLoss(labeling, costs, point);
      least[point] = bound - savings[label];
      if (savings[label] > 0) {
        losses[label] += Math.max(bound, 0);
      }
    }
  }

  // Adds sign times each of the point's couplings to its neighbour's bound, and settles the
  // neighbours whose bound changes sign.
  private void spread(int point, long[] bounds, int sign) {
    int count = settledSize;
    for (int arc = graph.firstArc(point), end = graph.firstArc(point + 1); arc != end; arc++) {
      int neighbor = graph.to(arc);
      long before = bounds[neighbor];
      long after = before + (long) sign * couplings[arc];
      bounds[neighbor] = after;
      settled[count] = neighbor;
      count += isNegative(before ^ after);
    }
    settledSize = count;
  }

  private void switchPoint(int point) {
    move.change += most[point];
    switched.set(point);
    spread(point, most, -1);
  }

  private void settleSurePoints() {
    settledSize = 0;
    for (int i = 0; i < regionSize; i++) {
      settled[settledSize] = region[i];
      settledSize += isNegative(most[region[i]]);
    }
    int next = 0;
    for (; next < settledSize; next++) {
      switchPoint(settled[next]);
    }
    for (int i = 0; i < regionSize; i++) {
      settled[settledSize] = region[i];
      settledSize += isNegative(~least[region[i]]);
    }
    for (; next < settledSize && settledSize < regionSize; next++) {
      spread(settled[next], least, 1);
    }
  }

  // A label keeps its cost if one of its points stays, or if those that lose by switching lose
  // more.
  private void dropLostSavings(Labeling labeling) {
    Arrays.fill(counts, 0);
    for (int i = 0; i < regionSize; i++) {
      int label = labeling.labels[region[i]];
      if (savings[label] > 0 && least[region[i]] < 0) {
        counts[label]++;
      }
    }
    for (int label = 0; label < savings.length; label++) {
      if (counts[label] < labeling.sizes[label] || losses[label] >= savings[label]) {
        savings[label] = 0;
      }
    }
  }

  // The source's side switches, and capacities are doubled so that a coupling splits evenly. The
  // first nodes are the labels': each hands its saving to its points, and gets it only if all
  // switch.
  private void cutOpenPoints(Labeling labeling) {
    if (settledSize == regionSize) {
      return;
    }
    open.clear();
    for (int i = 0; i < regionSize; i++) {
      if (isOpen(region[i]) == 1) {
        nodes[region[i]] = savings.length + open.size();
        open.add(region[i]);
      }
    }
    flow.reset(savings.length + open.size());
    for (int label = 0; label < savings.length; label++) {
      flow.addSupply(label, 2 * savings[label]);
    }
    for (int i = 0; i < open.size(); i++) {
      addToCut(open.get(i));
      int label = labeling.labels[open.get(i)];
      if (savings[label] > 0) {
        flow.addEdge(label, nodes[open.get(i)], 2 * savings[label], 0);
      }
    }
    flow.solve();
    for (int i = 0; i < open.size(); i++) {
      if (flow.onSourceSide(nodes[open.get(i)])) {
        switchPoint(open.get(i));
      }
    }
  }

  // Adds a point's terminal link, and its edges to later points.
  private void addToCut(int point) {
    long supply = -2 * most[point];
    for (int arc = graph.firstArc(point), end = graph.firstArc(point + 1); arc != end; arc++) {
      int neighbor = graph.to(arc);
      int coupling = couplings[arc] * isOpen(neighbor);
      supply += coupling;
      if (Math.min(coupling, neighbor - point) > 0) {
        flow.addEdge(nodes[point], nodes[neighbor], coupling, coupling);
      }
    }
    flow.addSupply(nodes[point], supply);
  }

  private void collectMove(Labeling labeling) {
    for (int i = 0; i < regionSize; i++) {
      most[region[i]] = UNBOUNDED;
    }
    for (int point = switched.nextSetBit(0); point >= 0; point = switched.nextSetBit(point + 1)) {
      int label = labeling.labels[point];
      move.points.add(point);
      if (savings[label] > 0 && --counts[label] == 0) {
        move.change -= savings[label];
      }
    }
    switched.clear();
  }

  private int isOpen(int point) {
    return isNegative(least[point] & ~most[point]);
  }

  /** 1 or 0, without a branch. */
  private static int isNegative(long value) {
    return (int) (value >>> 63);
  }
}

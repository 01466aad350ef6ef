package org.progx.internal.graph;

import java.util.Arrays;

/**
 * Expansion moves with label costs: Delong, Osokin, Isack and Boykov, "Fast approximate energy
 * minimization with label costs", IJCV 2012. Moves are exact, and of equally good ones the smallest
 * is returned. Data costs are within 2^26 of zero.
 *
 * <p>A move's energy is submodular, so a point that loses by switching even when all its neighbours
 * switch must stay, and one that gains even when they all stay must switch. Only the rest are cut.
 *
 * <p>This is scratch space for one thread. A move is valid until the next call.
 */
public final class AlphaExpansion {
  private static final byte STAYS = 0;
  private static final byte OPEN = 1;
  private static final byte SWITCHES = 2;

  /** The prospect of taking every point from a label. */
  private static final class Emptying {
    long saving; // the label's cost, or 0 once it is known to keep a point
    long loss; // a lower bound on what else emptying it adds to the energy
    int points; // how many of its points the present step has counted
    int node; // its auxiliary node in the cut

    void reset(long newSaving) {
      saving = newSaving;
      loss = 0;
      points = 0;
    }
  }

  private final NeighborGraph graph;
  private final byte[] fates; // all STAYS between moves

  // Bounds on the change of energy when one point switches, label costs aside.
  private final long[] dataChanges; // of its data cost alone
  private final long[] leastChanges; // if all its open neighbours switch
  private final long[] mostChanges; // if they all stay

  private final int[] nodes;
  private final int[] candidates;
  private final IntList settled = new IntList();
  private final IntList open = new IntList();
  private final MaxFlow flow = new MaxFlow();
  private final Move move = new Move();
  private Emptying[] emptyings = {};
  private int[] pulls = {};
  private int candidateCount;
  private int alpha;

  public AlphaExpansion(NeighborGraph graph) {
    this.graph = graph;
    fates = new byte[graph.size()];
    dataChanges = new long[graph.size()];
    leastChanges = new long[graph.size()];
    mostChanges = new long[graph.size()];
    nodes = new int[graph.size()];
    candidates = new int[graph.size()];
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

  private void expand(Labeling labeling, int label, int[] costs, int offset) {
    alpha = label;
    pulls = alpha == 0 ? graph.outlierPulls : graph.pulls;
    move.clear();
    resetEmptyings(labeling.sizes.length);
    findNearPoints(labeling, costs, offset);
    openCandidates(labeling, costs, offset);
    boundChanges(labeling);
    settleSurePoints(labeling);
    cutOpenPoints(labeling);
    collectMove(labeling);
  }

  private void resetEmptyings(int labels) {
    if (emptyings.length != labels) {
      emptyings = new Emptying[labels];
      Arrays.setAll(emptyings, label -> new Emptying());
    }
    for (Emptying emptying : emptyings) {
      emptying.reset(0);
    }
  }

  // Leaves out the points that no offset, edge or label cost could bring to alpha.
  private void findNearPoints(Labeling labeling, int[] costs, int offset) {
    long widest = 0;
    for (int label = 0; label < labeling.sizes.length; label++) {
      widest = Math.max(widest, labeling.labelCosts[label] + labeling.offsets[label] - offset);
    }
    int margin = (int) Math.min(widest, Integer.MAX_VALUE);
    int[] labels = labeling.labels;
    int[] present = labeling.costs;
    int count = 0;
    for (int point = 0; point < candidates.length; point++) {
      if (costs[point] - present[point] - pulls[point] < margin && labels[point] != alpha) {
        candidates[count++] = point;
      }
    }
    candidateCount = count;
  }

  // Keeps the points whose edges could outweigh their data, and those of labels worth emptying.
  private void openCandidates(Labeling labeling, int[] costs, int offset) {
    int nearCount = candidateCount;
    for (int i = 0; i < nearCount; i++) {
      int point = candidates[i];
      int label = labeling.labels[point];
      long data = (long) costs[point] + offset - labeling.costs[point] - labeling.offsets[label];
      long least = data - (label == 0 ? graph.outlierPulls[point] : pulls[point]);
      dataChanges[point] = data;
      leastChanges[point] = least;
      emptyings[label].loss += Math.max(least, 0);
      emptyings[label].points++;
    }
    for (int label = 0; label < emptyings.length; label++) {
      Emptying seen = emptyings[label];
      boolean couldPay =
          seen.points > 0
              && seen.points == labeling.sizes[label]
              && seen.loss < labeling.labelCosts[label];
      seen.reset(couldPay ? labeling.labelCosts[label] : 0);
    }
    int count = 0;
    for (int i = 0; i < nearCount; i++) {
      int point = candidates[i];
      if (leastChanges[point] < emptyings[labeling.labels[point]].saving) {
        fates[point] = OPEN;
        candidates[count++] = point;
      }
    }
    candidateCount = count;
  }

  // Brings in the neighbours' labels, which also bound the loss of moving a label as a whole.
  private void boundChanges(Labeling labeling) {
    for (int i = 0; i < candidateCount; i++) {
      boundChange(labeling.labels, candidates[i]);
    }
    for (Emptying emptying : emptyings) {
      if (emptying.loss >= emptying.saving) {
        emptying.saving = 0;
      }
    }
  }

  private void boundChange(int[] labels, int point) {
    int label = labels[point];
    int alone = 0;
    int together = 0;
    int border = 0;
    for (int arc = graph.firstArc(point), end = graph.firstArc(point + 1); arc < end; arc++) {
      int other = labels[graph.to(arc)];
      int ifStays = graph.cost(arc, alpha, other) - graph.cost(arc, label, other);
      int ifSwitches = -graph.cost(arc, label, alpha);
      int atBest = fates[graph.to(arc)] == OPEN ? ifSwitches : ifStays;
      alone += ifStays;
      together += atBest;
      border += other == label ? 0 : atBest;
    }
    leastChanges[point] = dataChanges[point] + together;
    mostChanges[point] = dataChanges[point] + alone;
    emptyings[label].loss += dataChanges[point] + border;
  }

  private void settleIfSure(int point, int label) {
    if (leastChanges[point] >= emptyings[label].saving) {
      fates[point] = STAYS;
      emptyings[label].saving = 0;
      settled.add(point);
    } else if (mostChanges[point] < 0) {
      fates[point] = SWITCHES;
      settled.add(point);
    }
  }

  // Each point that is settled tightens its neighbours' bounds, which may settle them in turn.
  private void settleSurePoints(Labeling labeling) {
    int[] labels = labeling.labels;
    settled.clear();
    for (int i = 0; i < candidateCount; i++) {
      settleIfSure(candidates[i], labels[candidates[i]]);
    }
    for (int next = 0; next < settled.size() && settled.size() < candidateCount; next++) {
      int point = settled.get(next);
      for (int arc = graph.firstArc(point), end = graph.firstArc(point + 1); arc < end; arc++) {
        int neighbor = graph.to(arc);
        if (fates[neighbor] != OPEN) {
          continue;
        }
        int coupling = coupling(arc, labels[point], labels[neighbor]);
        if (fates[point] == STAYS) {
          leastChanges[neighbor] += coupling;
        } else {
          mostChanges[neighbor] -= coupling;
        }
        settleIfSure(neighbor, labels[neighbor]);
      }
    }
  }

  // How much less one end of an edge pays for switching when the other end switches too.
  private int coupling(int arc, int label, int other) {
    return graph.cost(arc, label, alpha)
        + graph.cost(arc, alpha, other)
        - graph.cost(arc, label, other);
  }

  // The source's side switches. A label's node hands its saving to the label's points, and is cut
  // from the source unless they all switch.
  private void cutOpenPoints(Labeling labeling) {
    open.clear();
    for (int i = 0; i < candidateCount; i++) {
      if (fates[candidates[i]] == OPEN) {
        nodes[candidates[i]] = open.size();
        open.add(candidates[i]);
      }
    }
    if (open.size() == 0) {
      return;
    }
    int nodeCount = open.size();
    for (Emptying emptying : emptyings) {
      emptying.node = emptying.saving > 0 ? nodeCount++ : 0;
    }
    flow.reset(nodeCount);
    for (Emptying emptying : emptyings) {
      flow.addSupply(emptying.node, emptying.saving);
    }
    for (int node = 0; node < open.size(); node++) {
      addToCut(labeling.labels, open.get(node));
    }
    flow.solve();
    for (int node = 0; node < open.size(); node++) {
      fates[open.get(node)] = flow.onSourceSide(node) ? SWITCHES : STAYS;
    }
  }

  // Adds a point's terminal link, and its edges to later points.
  private void addToCut(int[] labels, int point) {
    int label = labels[point];
    int node = nodes[point];
    flow.addSupply(node, -mostChanges[point]);
    for (int arc = graph.firstArc(point), end = graph.firstArc(point + 1); arc < end; arc++) {
      int neighbor = graph.to(arc);
      if (neighbor > point && fates[neighbor] == OPEN) {
        int other = labels[neighbor];
        int backward =
            Math.max(graph.cost(arc, label, alpha) - graph.cost(arc, label, other) / 2, 0);
        int coupling = coupling(arc, label, other);
        int forward = Math.max(coupling - backward, 0);
        flow.addEdge(node, nodes[neighbor], forward, coupling - forward);
        flow.addSupply(node, forward);
        flow.addSupply(nodes[neighbor], coupling - forward);
      }
    }
    Emptying emptying = emptyings[label];
    if (emptying.saving > 0) {
      flow.addEdge(emptying.node, node, emptying.saving, 0);
    }
  }

  private void collectMove(Labeling labeling) {
    int[] labels = labeling.labels;
    for (int i = 0; i < candidateCount; i++) {
      if (fates[candidates[i]] == SWITCHES) {
        move.points.add(candidates[i]);
      }
    }
    for (int i = 0; i < move.size(); i++) {
      int point = move.point(i);
      int label = labels[point];
      move.change += dataChanges[point];
      for (int arc = graph.firstArc(point), end = graph.firstArc(point + 1); arc < end; arc++) {
        int neighbor = graph.to(arc);
        int other = neighbor < point && fates[neighbor] == SWITCHES ? alpha : labels[neighbor];
        move.change += graph.cost(arc, alpha, other) - graph.cost(arc, label, other);
      }
      if (++emptyings[label].points == labeling.sizes[label]) {
        move.change -= labeling.labelCosts[label];
      }
    }
    for (int i = 0; i < move.size(); i++) {
      fates[move.point(i)] = STAYS;
    }
  }
}

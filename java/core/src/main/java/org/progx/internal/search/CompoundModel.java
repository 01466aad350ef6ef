package org.progx.internal.search;

import static org.progx.internal.kernels.Kernels.FORBIDDEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.progx.internal.evidence.Energy;
import org.progx.internal.graph.Labeling;
import org.progx.internal.graph.NeighborGraph;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;

/** The active instances and the labelling. Label 0 is the outliers', and k is instance k - 1. */
public final class CompoundModel {
  private final Energy energy;
  private List<ActiveInstance> instances = new ArrayList<>();
  private Labeling labeling;
  private long pointCosts; // the data costs without offsets, and the edges

  /** With every point an outlier. */
  CompoundModel(Scene scene, Energy energy) {
    this.energy = energy;
    int size = scene.size();
    int[] costs = Arrays.copyOf(energy.outlierCosts(), size);
    labeling = new Labeling(new int[size], costs, new int[] {size}, new int[1], new long[1]);
    pointCosts = labeling.energy(energy.graph());
    reprice();
  }

  /** A copy on which to try a change. */
  public CompoundModel(CompoundModel other) {
    energy = other.energy;
    for (ActiveInstance instance : other.instances) {
      instances.add(instance.copy());
    }
    labeling = other.labeling.copy();
    pointCosts = other.pointCosts;
  }

  /** Takes over the state of a trial, which is not to be used again. */
  public void become(CompoundModel trial) {
    instances = trial.instances;
    labeling = trial.labeling;
    pointCosts = trial.pointCosts;
  }

  public int size() {
    return instances.size();
  }

  public ActiveInstance instance(int label) {
    return instances.get(label - 1);
  }

  public Structure structure(int label) {
    return instance(label).structure;
  }

  public Labeling labeling() {
    return labeling;
  }

  public int support(int label) {
    return labeling.sizes[label];
  }

  public int[] members(int label) {
    int[] labels = labeling.labels;
    int[] points = new int[support(label)];
    int count = 0;
    for (int i = 0; count < points.length; i++) {
      points[count] = i;
      count += ((labels[i] ^ label) - 1) >>> 31;
    }
    return points;
  }

  /** The points that have an instance, ascending. */
  public int[] explained() {
    int[] labels = labeling.labels;
    int[] points = new int[labels.length - support(0)];
    int count = 0;
    for (int i = 0; count < points.length; i++) {
      points[count] = i;
      count += Integer.signum(labels[i]);
    }
    return points;
  }

  /** Of every point under a label, without the offset. */
  public int[] costs(int label) {
    return label == 0 ? energy.outlierCosts() : instance(label).field.costs;
  }

  /** What a point pays now, with the offset. */
  public int paid(int point) {
    return labeling.costs[point] + labeling.offsets[labeling.labels[point]];
  }

  /** The cheapest label for a point but its own, whatever its neighbours have. */
  public int runnerUp(int point) {
    int best = 0;
    int least = costs(0)[point] + labeling.offsets[0];
    for (int label = 1; label <= size(); label++) {
      int cost = costs(label)[point] + labeling.offsets[label];
      if (cost < least && label != labeling.labels[point] && support(label) > 0) {
        least = cost;
        best = label;
      }
    }
    return best;
  }

  /** With the offsets of the last {@link #reprice}. */
  public long energy() {
    long total = pointCosts;
    for (int label = 0; label <= size(); label++) {
      if (support(label) > 0) {
        total += (long) labeling.offsets[label] * support(label) + labeling.labelCosts[label];
      }
    }
    return total;
  }

  /** Returns the new label, which has no points yet. */
  public int add(ActiveInstance instance) {
    instances.add(instance);
    labeling.resizeLabels(size() + 1);
    return size();
  }

  /** Points that the new structure forbids become outliers. */
  public void replace(int label, ActiveInstance instance) {
    instances.set(label - 1, instance);
    int[] newCosts = costs(label);
    for (int point : members(label)) {
      pointCosts += (long) newCosts[point] - labeling.costs[point];
      labeling.costs[point] = newCosts[point];
      if (newCosts[point] == FORBIDDEN) {
        assign(point, 0);
      }
    }
  }

  public void noteRefit(int label, boolean improving) {
    instance(label).improving = improving;
    instance(label).turnover = 0;
  }

  public void noteTested(int label) {
    instance(label).tested = true;
  }

  /**
   * A new instance that has most of the points of an earlier, followed one is followed in its
   * place.
   */
  public void inheritPredecessors(CompoundModel before) {
    for (int label = 1; label <= before.size(); label++) {
      int predecessor = before.structure(label).predecessor();
      boolean followed = predecessor == 0;
      for (int other = 1; other <= size(); other++) {
        followed = followed || structure(other).predecessor() == predecessor;
      }
      if (followed) {
        continue;
      }
      int[] votes = new int[size() + 1];
      for (int point : before.members(label)) {
        int heir = labeling.labels[point];
        votes[heir]++;
        if (2 * votes[heir] > before.support(label)
            && heir > 0
            && structure(heir).predecessor() == 0) {
          instance(heir).structure = structure(heir).withPredecessor(predecessor);
        }
      }
    }
  }

  public void assign(int point, int label) {
    int[] labels = labeling.labels;
    int target = costs(label)[point] == FORBIDDEN ? 0 : label;
    int source = labels[point];
    touch(source);
    touch(target);
    NeighborGraph graph = energy.graph();
    int edges = 0;
    for (int arc = graph.firstArc(point), end = graph.firstArc(point + 1); arc < end; arc++) {
      int other = labels[graph.to(arc)];
      edges += graph.cost(arc, target, other) - graph.cost(arc, source, other);
    }
    int cost = costs(target)[point];
    pointCosts += (long) edges + cost - labeling.costs[point];
    labeling.sizes[source]--;
    labeling.sizes[target]++;
    labels[point] = target;
    labeling.costs[point] = cost;
  }

  /** Gives the instance's points to their runners-up. Higher labels move down by one. */
  public void remove(int label) {
    for (int point : members(label)) {
      assign(point, runnerUp(point));
    }
    int[] labels = labeling.labels;
    for (int i = 0; i < labels.length; i++) {
      labels[i] -= (label - labels[i]) >>> 31;
    }
    int higher = size() - label;
    System.arraycopy(labeling.sizes, label + 1, labeling.sizes, label, higher);
    System.arraycopy(labeling.offsets, label + 1, labeling.offsets, label, higher);
    System.arraycopy(labeling.labelCosts, label + 1, labeling.labelCosts, label, higher);
    instances.remove(label - 1);
    labeling.resizeLabels(size() + 1);
  }

  /** Sets offsets and label costs for the present supports and sigmas. */
  public void reprice() {
    labeling.offsets[0] = energy.outlierOffset(support(0));
    for (int label = 1; label <= size(); label++) {
      labeling.offsets[label] = energy.offset(structure(label), support(label));
      labeling.labelCosts[label] = energy.labelCost(structure(label));
    }
  }

  private void touch(int label) {
    if (label > 0) {
      instance(label).turnover++;
      instance(label).tested = false;
    }
  }
}

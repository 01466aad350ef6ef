package org.progx.internal.answer;

import static org.progx.internal.kernels.Kernels.FORBIDDEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.evidence.Energy;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.Spacing;
import org.progx.internal.scene.Subset;
import org.progx.internal.search.CompoundModel;
import org.progx.internal.search.Refitter;

/** What the search of one scene found, ready to be carried over to the input's rows. */
public final class Findings {
  // A loose instance has this many times the sigma within which this share of the points lie.
  private static final double LOOSE = 10;
  private static final double TIGHT_SHARE = 0.25;

  // Refits from where the search ended, and from a model or with row weights that it did not have.
  private static final int NEAR_STEPS = 2;
  private static final int FAR_STEPS = 6;

  final Scene scene;
  final Energy energy;
  final List<Structure> structures = new ArrayList<>(); // label k is structure k - 1
  int[] offsets; // per label
  int[] labels; // per point of the scene

  private record Fit(Structure structure, DistanceField field, long cost) {}

  public Findings(Scene scene, Energy energy, CompoundModel compound) {
    this.scene = scene;
    this.energy = energy;
    offsets = compound.labeling().offsets.clone();
    labels = compound.labeling().labels.clone();
    for (int label = 1; label <= compound.size(); label++) {
      structures.add(compound.structure(label));
    }
  }

  /** The points of each label, ascending. */
  static int[][] groupByLabel(int[] labels, int instances) {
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

  int size() {
    return structures.size();
  }

  Structure structure(int label) {
    return structures.get(label - 1);
  }

  /**
   * Drops the instances that are far looser than most of the scene. In a sample, such a one is
   * often a group of small structures, which a denser sample of what is left can tell apart.
   */
  public void deferLoose() {
    double[] sigmas =
        Arrays.stream(labels)
            .filter(label -> label > 0)
            .mapToDouble(label -> structure(label).sigma())
            .toArray();
    if (sigmas.length == 0) {
      return;
    }
    double loose = LOOSE * Spacing.quantile(sigmas, TIGHT_SHARE);
    int[] renamed = new int[size() + 1];
    int kept = 0;
    for (int label = 1; label <= size(); label++) {
      if (structure(label).sigma() <= loose) {
        structures.set(kept, structure(label));
        renamed[label] = ++kept;
        offsets[kept] = offsets[label];
      }
    }
    structures.subList(kept, size()).clear();
    for (int i = 0; i < labels.length; i++) {
      labels[i] = renamed[labels[i]];
    }
  }

  /**
   * Refits each structure to all its points. Those that end beyond the threshold become outliers.
   */
  void finalRefit(Problem problem, Points points, int[] pointLabels) {
    int[][] groups = groupByLabel(pointLabels, size());
    float[] rowWeights = problem.frame().rowWeights(points.rows(), points.size());
    Workers.Task task =
        (index, worker) -> {
          int[] members = groups[index + 1];
          Fit best = refitted(problem, structures.get(index), points, members, rowWeights, worker);
          structures.set(index, best.structure);
          for (int i = 0; i < members.length; i++) {
            pointLabels[members[i]] = best.field.costs[i] == FORBIDDEN ? 0 : index + 1;
          }
        };
    problem.workers().forEach(size(), task);
  }

  /** The field is that of the members alone. */
  private Fit refitted(
      Problem problem,
      Structure start,
      Points points,
      int[] members,
      float[] rowWeights,
      int worker) {
    int count = members.length;
    Points own = new Points(count, points.dimension());
    int[] all = new int[count];
    float[] ownWeights = new float[rowWeights.length == 0 ? 0 : count];
    for (int i = 0; i < count; i++) {
      own.copy(i, points, members[i]);
      all[i] = i;
      if (rowWeights.length > 0) {
        ownWeights[i] = rowWeights[members[i]];
      }
    }
    own.fillColumns();
    Refitter refitter = new Refitter(problem, own, energy, ownWeights);
    int steps = rowWeights.length == 0 ? NEAR_STEPS : FAR_STEPS;
    Fit best = descend(problem, refitter, start, all, steps, worker);
    float[] alike = new float[count];
    Arrays.fill(alike, 1);
    Subset subset = new Subset(all, alike, count);
    Model other =
        problem.modelClass(start.spec()).ambiguousTwin(own, subset, best.structure.model());
    if (other == null) {
      return best;
    }
    Fit rival = descend(problem, refitter, start.withModel(other), all, FAR_STEPS, worker);
    return rival.cost < best.cost ? rival : best;
  }

  /** Refits for as long as the cost does not rise. */
  private static Fit descend(
      Problem problem, Refitter refitter, Structure start, int[] members, int steps, int worker) {
    DistanceField first = refitter.fieldOf(start);
    Fit best = new Fit(start, first, refitter.totalCost(start, members, first));
    for (int step = 0; step < steps && !problem.budget().spent(worker); step++) {
      DistanceField field = best.field.copy();
      Structure next = refitter.step(best.structure, members, members.length, field);
      if (next == null) {
        break;
      }
      long cost = refitter.totalCost(next, members, field);
      if (cost > best.cost) {
        break;
      }
      best = new Fit(next, field, cost);
    }
    return best;
  }
}

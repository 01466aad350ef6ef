package org.progx.internal.answer;

import static org.progx.internal.kernels.Kernels.FORBIDDEN;

import java.util.Arrays;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.graph.Labeling;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;
import org.progx.internal.search.Refitter;

/** The last refit of what a search found. */
record FinalRefit(Problem problem, Findings findings) {
  // Refits from where the search ended, and from a model or with row weights that it did not have.
  private static final int NEAR_STEPS = 2;
  private static final int FAR_STEPS = 6;

  private record Fit(Structure structure, DistanceField field, long cost) {}

  /**
   * Refits each structure to all its points. Those that end beyond the threshold become outliers.
   */
  void apply(Points points, int[] pointLabels) {
    int[][] groups = Labeling.groupByLabel(pointLabels, findings.size());
    int[][] inScene = Labeling.groupByLabel(findings.labels, findings.size());
    float[] rowWeights = problem.frame().rowWeights(points.rows(), points.size());
    Workers.Task task =
        (index, worker) -> {
          int[] members = groups[index + 1];
          Structure start = findings.structure(index + 1);
          int outlierCost = meanOutlierCost(inScene[index + 1]);
          Fit best = refitted(start, outlierCost, points, members, rowWeights, worker);
          findings.structures.set(index, best.structure);
          for (int i = 0; i < members.length; i++) {
            pointLabels[members[i]] = best.field.costs[i] == FORBIDDEN ? 0 : index + 1;
          }
        };
    problem.workers().forEach(findings.size(), task);
  }

  /** The field is that of the members alone. */
  private Fit refitted(
      Structure start,
      int outlierCost,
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
    int[] outlierCosts = new int[count];
    Arrays.fill(outlierCosts, outlierCost);
    Refitter refitter = new Refitter(problem, own, findings.energy, outlierCosts, ownWeights);
    int steps = rowWeights.length == 0 ? NEAR_STEPS : FAR_STEPS;
    Fit best = descend(refitter, start, all, steps, worker);
    float[] alike = new float[count];
    Arrays.fill(alike, 1);
    Subset subset = new Subset(all, alike, count);
    Model other =
        problem.modelClass(start.spec()).ambiguousTwin(own, subset, best.structure.model());
    if (other == null) {
      return best;
    }
    Fit rival = descend(refitter, start.withModel(other), all, FAR_STEPS, worker);
    return rival.cost < best.cost ? rival : best;
  }

  /**
   * The points of a last refit need not be in the scene, which alone has costs. So each stands for
   * the instance's mean point there.
   */
  private int meanOutlierCost(int[] inScene) {
    long sum = 0;
    for (int point : inScene) {
      sum += findings.energy.outlierCosts()[point];
    }
    return (int) (sum / Math.max(inScene.length, 1));
  }

  /** Refits for as long as the cost does not rise. */
  private Fit descend(Refitter refitter, Structure start, int[] members, int steps, int worker) {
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

package org.progx.internal.answer;

import static org.progx.internal.kernels.Kernels.BLOCK;
import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.Kernels.FORBIDDEN;

import java.util.Arrays;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.graph.Labeling;
import org.progx.internal.graph.NeighborGraph;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scene;

/**
 * Labels points that were not in the scene that was searched. Each takes the place of a scene point
 * near it, with that point's neighbours, and gets the label that would cost least there.
 */
final class Classifier {
  // The squared residuals at which an instance's margin is sought, and how far beyond it is put.
  private static final int LEVELS = 2 * BLOCK;
  private static final float LEVEL_RATIO = 1.5f;
  private static final float BEYOND = 3f;

  private final Problem problem;
  private final Findings findings;
  private final float[] margins; // per label: the squared residual that is still near
  private final int[] outlierCosts; // per scene point: with edges, without clutter cost
  private final int[] ownEdgeCosts;

  /**
   * What becomes of each point.
   *
   * @param near in or just beside an instance's band, whatever the label
   * @param squared the residual from its instance or, for an outlier, the nearest
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over, never shared or compared.
  record Assignment(int[] labels, boolean[] near, float[] squared) {}

  Classifier(Problem problem, Findings findings) {
    this.problem = problem;
    this.findings = findings;
    margins = new float[findings.size() + 1];
    outlierCosts = new int[findings.scene.size()];
    ownEdgeCosts = new int[findings.scene.size()];
    for (int point = 0; point < findings.scene.size(); point++) {
      outlierCosts[point] =
          findings.energy.outlierCosts()[point]
              + findings.offsets[0]
              + edgeCost(point, 0)
              - findings.energy.clutterCost(findings.scene.points, point);
      ownEdgeCosts[point] = edgeCost(point, findings.labels[point]);
    }
    int[][] groups = Labeling.groupByLabel(findings.labels, findings.size());
    for (int label = 1; label <= findings.size(); label++) {
      margins[label] = squaredMargin(label, groups[label]);
    }
  }

  Assignment classify(Points points) {
    int count = points.size();
    Assignment assignment = new Assignment(new int[count], new boolean[count], new float[count]);
    float[] nearest = new float[count];
    Arrays.fill(nearest, FAR_SQUARED);
    int[] proxies = new int[count];
    findings.scene.tree.nearby(Scene.positionsOf(points, problem.frame()), count, proxies);
    int[] least = new int[count];
    for (int i = 0; i < count; i++) {
      least[i] = outlierCosts[proxies[i]] + findings.energy.clutterCost(points, i);
    }
    DistanceField field = new DistanceField(count);
    int[] close = new int[count];
    for (int label = 1; label <= findings.size(); label++) {
      Structure structure = findings.structure(label);
      problem.measure(structure, points, field.squared);
      keepLesser(field.squared, nearest);
      int found = sift(field.squared, margins[label], close);
      findings.energy.costs(structure, field.squared, found, field.costs);
      for (int j = 0; j < found; j++) {
        int i = close[j];
        assignment.near[i] = true;
        int data = field.costs[j] + findings.offsets[label];
        if (data >= least[i]) {
          continue;
        }
        int proxy = proxies[i];
        int edges = findings.labels[proxy] == label ? ownEdgeCosts[proxy] : edgeCost(proxy, label);
        if (data + edges < least[i]) {
          least[i] = data + edges;
          assignment.labels[i] = label;
          assignment.squared[i] = field.squared[j];
        }
      }
    }
    for (int i = 0; i < count; i++) {
      assignment.squared[i] = assignment.labels[i] == 0 ? nearest[i] : assignment.squared[i];
    }
    return assignment;
  }

  static void keepLesser(float[] values, float[] least) {
    for (int i = 0; i < least.length; i++) {
      least[i] = Math.min(least[i], values[i]);
    }
  }

  /** Lists the points within the margin, moves their residuals to the front, and counts them. */
  private static int sift(float[] squared, float margin, int[] close) {
    int found = 0;
    for (int i = 0; i < close.length; i++) {
      close[found] = i;
      found += Float.floatToRawIntBits(squared[i] - margin) >>> 31;
    }
    for (int j = 0; j < found; j++) {
      squared[j] = squared[close[j]];
    }
    return found;
  }

  /**
   * Well beyond the residual at which a typical member would rather be an outlier, or a later
   * search would take the tails of the noise for structures.
   */
  private float squaredMargin(int label, int[] members) {
    long asOutliers = 0;
    for (int point : members) {
      asOutliers +=
          (long) outlierCosts[point] + findings.energy.clutterCost(findings.scene.points, point);
    }
    long typical = asOutliers / members.length;
    Structure structure = findings.structure(label);
    float[] squared = new float[LEVELS];
    squared[0] = (float) (structure.sigma() * structure.sigma());
    for (int level = 1; level < LEVELS; level++) {
      squared[level] = squared[level - 1] * LEVEL_RATIO;
    }
    int[] costs = new int[LEVELS];
    findings.energy.costs(structure, squared, LEVELS, costs);
    int level = 0;
    while (level < LEVELS - 1 && costs[level] + findings.offsets[label] < typical) {
      level++;
    }
    return BEYOND * squared[level];
  }

  // Pieces of one instance differ only in place, so a piece must be among the neighbours.
  private int edgeCost(int proxy, int label) {
    NeighborGraph graph = findings.energy.graph();
    int cost = 0;
    boolean present = label == 0 || findings.labels[proxy] == label;
    for (int arc = graph.firstArc(proxy), end = graph.firstArc(proxy + 1); arc < end; arc++) {
      int other = findings.labels[graph.to(arc)];
      cost += graph.cost(arc, label, other);
      present |= other == label;
    }
    return present || !problem.options().separatePieces() ? cost : FORBIDDEN;
  }
}

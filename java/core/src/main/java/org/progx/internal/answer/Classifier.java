package org.progx.internal.answer;

import static org.progx.internal.kernels.Kernels.BLOCK;
import static org.progx.internal.kernels.Kernels.FORBIDDEN;

import org.progx.internal.evidence.DistanceField;
import org.progx.internal.graph.NeighborGraph;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scene;

/**
 * Labels points that were not in a layer's scene. Each takes the place of a scene point near it,
 * with that point's neighbours, and gets the label that would cost least there.
 */
final class Classifier {
  // The squared residuals at which an instance's margin is sought, and how far beyond it is put.
  private static final int RUNGS = 2 * BLOCK;
  private static final float RUNG = 1.5f;
  private static final float BEYOND = 3f;

  private final Problem problem;
  private final Layer layer;
  private final float[] margins; // per label: the squared residual that is still near
  private final int[] outlierCosts; // per scene point: with edges, without clutter cost
  private final int[] ownEdgeCosts;

  /**
   * What becomes of each point.
   *
   * @param near in or just beside an instance's band, whatever the label
   */
  @SuppressWarnings("ArrayRecordComponent") // Handed over, never shared or compared.
  record Verdicts(int[] labels, boolean[] near) {}

  Classifier(Problem problem, Layer layer) {
    this.problem = problem;
    this.layer = layer;
    margins = new float[layer.size() + 1];
    outlierCosts = new int[layer.scene.size()];
    ownEdgeCosts = new int[layer.scene.size()];
    for (int point = 0; point < layer.scene.size(); point++) {
      outlierCosts[point] =
          layer.energy.outlierCosts()[point]
              + layer.offsets[0]
              + edgeCost(point, 0)
              - layer.energy.clutterCost(layer.scene.points, point);
      ownEdgeCosts[point] = edgeCost(point, layer.labels[point]);
    }
    int[][] groups = Layer.groupByLabel(layer.labels, layer.size());
    for (int label = 1; label <= layer.size(); label++) {
      margins[label] = squaredMargin(label, groups[label]);
    }
  }

  Verdicts classify(Points points) {
    int count = points.size();
    Verdicts verdicts = new Verdicts(new int[count], new boolean[count]);
    int[] hosts = new int[count];
    layer.scene.tree.nearby(Scene.positionsOf(points, problem.frame()), count, hosts);
    int[] least = new int[count];
    for (int i = 0; i < count; i++) {
      least[i] = outlierCosts[hosts[i]] + layer.energy.clutterCost(points, i);
    }
    DistanceField field = new DistanceField(count);
    int[] close = new int[count];
    for (int label = 1; label <= layer.size(); label++) {
      Structure structure = layer.structure(label);
      problem.measure(structure, points, field.squared);
      int found = sift(field.squared, margins[label], close);
      layer.energy.costs(structure, field.squared, found, field.costs);
      for (int j = 0; j < found; j++) {
        int i = close[j];
        verdicts.near[i] = true;
        int data = field.costs[j] + layer.offsets[label];
        if (data >= least[i]) {
          continue;
        }
        int host = hosts[i];
        int edges = layer.labels[host] == label ? ownEdgeCosts[host] : edgeCost(host, label);
        if (data + edges < least[i]) {
          least[i] = data + edges;
          verdicts.labels[i] = label;
        }
      }
    }
    return verdicts;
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
          (long) outlierCosts[point] + layer.energy.clutterCost(layer.scene.points, point);
    }
    long typical = asOutliers / members.length;
    Structure structure = layer.structure(label);
    float[] squared = new float[RUNGS];
    squared[0] = (float) (structure.sigma() * structure.sigma());
    for (int rung = 1; rung < RUNGS; rung++) {
      squared[rung] = squared[rung - 1] * RUNG;
    }
    int[] costs = new int[RUNGS];
    layer.energy.costs(structure, squared, RUNGS, costs);
    int rung = 0;
    while (rung < RUNGS - 1 && costs[rung] + layer.offsets[label] < typical) {
      rung++;
    }
    return BEYOND * squared[rung];
  }

  // Pieces of one instance differ only in place, so a piece must be among the neighbours.
  private int edgeCost(int host, int label) {
    NeighborGraph graph = layer.energy.graph();
    int cost = 0;
    boolean present = label == 0 || layer.labels[host] == label;
    for (int arc = graph.firstArc(host), end = graph.firstArc(host + 1); arc < end; arc++) {
      int other = layer.labels[graph.to(arc)];
      cost += graph.cost(arc, label, other);
      present |= other == label;
    }
    return present || !problem.options().separatePieces() ? cost : FORBIDDEN;
  }
}

package org.progx.internal.evidence;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;

import java.util.ArrayList;
import java.util.List;
import org.progx.internal.engine.EnergyType;
import org.progx.internal.graph.Edge;
import org.progx.internal.graph.NeighborGraph;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.Span;

/**
 * What a labelling of a scene costs. A point pays a cost that depends on its residual, plus its
 * label's offset; neighbours pay for disagreeing; and each instance pays a label cost.
 */
public abstract class Energy {
  /** Integer cost steps per nat, or per outlier under the truncated quadratic. */
  public static final int COST_UNIT = 4096;

  /** All the edges of a point together stay far below a forbidden label's cost. */
  private static final double HEAVIEST = 32.0 * COST_UNIT;

  /** A squared distance. */
  private static final double TOUCHING = 1e-14;

  /** Of a residual in single precision, in scene sizes. */
  private static final double ROUNDING = 1e-6;

  private static final double WIDEST = FAR_SQUARED / 2;

  private final NeighborGraph graph;
  private final int[] outlierCosts;

  Energy(NeighborGraph graph, int[] outlierCosts) {
    this.graph = graph;
    this.outlierCosts = outlierCosts;
  }

  public static Energy make(Problem problem, Scene scene) {
    return problem.options().energy() == EnergyType.TRUNCATED_QUADRATIC
        ? new QuadraticEnergy(problem, scene)
        : new AdaptiveEnergy(problem, scene);
  }

  public final NeighborGraph graph() {
    return graph;
  }

  /** Per point, padded to whole blocks. */
  public final int[] outlierCosts() {
    return outlierCosts;
  }

  /** The part of an outlier's cost that depends on its own row, and not on its neighbours. */
  public abstract int clutterCost(Points points, int point);

  public abstract int outlierOffset(int outliers);

  public abstract void costs(Structure structure, float[] squared, int count, int[] costs);

  public abstract int offset(Structure structure, int support);

  public abstract long labelCost(Structure structure);

  public abstract double minSigma(int spec, Model model);

  public abstract double maxSigma(int spec);

  /** A sigma nearer the best for points with these squared residuals. */
  public abstract double betterSigma(Structure structure, float[] squared, int count);

  /** Turns squared residuals into their weights in a refit. */
  public abstract void weigh(Structure structure, float[] squared, int count);

  /** What a hypothesis of a class must beat at a point that now pays this, offset included. */
  public abstract float inlierBound(int spec, int cost, boolean explained);

  /** How far a hypothesis, whose sigma is not known yet, beats the inlier bounds. In cost steps. */
  public abstract long score(
      int spec, Model model, float[] squared, float[] inlierBounds, Span region);

  /** The squared residual beyond which a point with this bound adds nothing to a score. */
  public abstract float scoringLimit(float inlierBound);

  /** The number of neighbours to which the graph joins a point. */
  static int graphDegree(Problem problem, Scene scene) {
    return Math.min((int) problem.tuning().neighbors(), scene.neighborCount);
  }

  /**
   * The weight, in cost steps, is that of mutual neighbours; the factors are those of {@link
   * Tuning}. A one-sided edge also fades with its squared length, so that a stray point has little
   * hold on a dense cluster.
   */
  static NeighborGraph joinNeighbors(
      Problem problem, Scene scene, double weight, double oneSided, double outlierEdge) {
    double mutual = Math.min(weight * problem.options().spatialCoherence(), HEAVIEST);
    int degree = graphDegree(problem, scene);
    List<Edge> edges = new ArrayList<>(scene.size() * degree);
    for (int a = 0; a < scene.size(); a++) {
      for (int n = 0; n < degree; n++) {
        int b = scene.neighbor(a, n);
        // Ties go to the lower rank, so this says whether a is among the neighbours of b.
        float beyond = scene.reach(a, n + 1) - scene.reach(b, degree);
        boolean returned = beyond < 0 || (beyond == 0 && a <= scene.neighbor(b, degree - 1));
        if (!returned || a < b) {
          double fading = (scene.reach(b, degree) + TOUCHING) / (scene.reach(a, n + 1) + TOUCHING);
          double full = returned ? mutual : mutual * Math.min(oneSided * fading, 1.0);
          int between = (int) full;
          edges.add(
              new Edge(a, b, between, Math.max((int) (full * outlierEdge), (between + 1) / 2)));
        }
      }
    }
    return new NeighborGraph(scene.size(), edges);
  }

  /** The largest squared residual of an inlier, in the frame. */
  static float squaredThreshold(Problem problem) {
    if (problem.options().threshold() == 0) {
      return (float) WIDEST;
    }
    double threshold = problem.options().threshold() / problem.frame().unit();
    double safe = Math.max(threshold - ROUNDING, threshold / 2);
    return (float) Math.min(safe * safe, WIDEST);
  }
}

package org.progx.internal.evidence;

import static org.progx.internal.kernels.Kernels.SCORE_STEPS;
import static org.progx.internal.models.algebra.Logarithm.LN2;
import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.scene.Points.padded;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.graph.NeighborGraph;
import org.progx.internal.kernels.CostLoops;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelClass;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.models.SurfaceClass;
import org.progx.internal.models.Tuning;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Grid;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.Spacing;
import org.progx.internal.scene.Span;
import org.progx.internal.scene.frames.Frame;

/**
 * The negative log-likelihood of a mixture: each instance has Student-distributed residuals of its
 * own scale, and its own share of the points. {@link Tuning} names the terms.
 */
final class AdaptiveEnergy extends Energy {
  /** The share of the points that a hypothesis is presumed to win. */
  private static final double PRESUMED_SHARE = 0.1;

  /** Keeps the cost of an outlier finite when there are none. */
  private static final double OUTLIER_SHARE_FLOOR = 0.02;

  /** With a threshold, sigma stays within this factor of what the threshold suggests. */
  private static final double THRESHOLD_LATITUDE = 1.5;

  /**
   * With a threshold, a point on an instance gains at least this, in nats, however wide the
   * threshold is: the user has said that structures are that thick.
   */
  private static final double LEAST_THRESHOLD_GAIN = 2;

  private static final double THICKEST_SIGMA = 0.1;

  /** Single precision resolves no less. */
  private static final double FINEST_SIGMA = 1e-7;

  private final Frame frame;
  private final Tuning shared;
  private final double points;
  private final float limit;
  private final ClassTerms[] classes;

  // Only if every class is a SurfaceClass.
  private final @Nullable Grid grid;
  private final List<SurfaceClass> surfaces;
  private final double typicalRadius; // of a neighbourhood

  private static final class ClassTerms {
    final Tuning tuning;
    final ModelClass geometry;
    final double minSigma;
    final double maxSigma;
    final double inlierCost;
    final double labelCost;
    final double freePoints; // as many points as a model can pass through exactly
    final double hypothesisCost; // of a point at a residual of 1, under the best sigma for it
    final double octavesPerNat; // of squared residual, under that sigma
    final double widestBlur; // that still lets a hypothesis score

    ClassTerms(Problem problem, int spec, double points, float limit) {
      tuning = problem.tuningOf(spec);
      geometry = problem.modelClass(spec);
      int freedom = geometry.degreesOfFreedom();
      double d = tuning.scaleWeight();
      double least = tuning.minSigma();
      if (problem.options().threshold() > 0) {
        double sigma = Math.sqrt(limit) / tuning.thresholdSigmas();
        least = Math.max(sigma / THRESHOLD_LATITUDE, FINEST_SIGMA);
        maxSigma = Math.max(sigma * THRESHOLD_LATITUDE, FINEST_SIGMA);
        double width = -d * logarithm(clamp(sigma, FINEST_SIGMA, THICKEST_SIGMA));
        inlierCost = Math.min(tuning.inlierCost(), width - LEAST_THRESHOLD_GAIN);
      } else {
        maxSigma = tuning.maxSigma();
        inlierCost = tuning.inlierCost();
      }
      minSigma = Math.min(least, tuning.maxSigma() / 3);
      labelCost = freedom * (tuning.labelCost() + tuning.labelCostGrowth() * logarithm(points));
      freePoints = (double) freedom / geometry.codimension();
      hypothesisCost =
          inlierCost
              + tuning.scoreMargin()
              + (tuning.tail() + d) / 2 * logarithm(1 + d / tuning.tail())
              - d / 2 * logarithm(d)
              - tuning.shareWeight() * logarithm(PRESUMED_SHARE + tuning.shareFloor());
      octavesPerNat = 2 / (d * LN2);
      widestBlur = Math.min(maxSigma, Math.sqrt(inlierBound(0, false, limit))) / 2;
    }

    /** The squared residual at which a hypothesis would cost as much. */
    float inlierBound(int cost, boolean explained, float limit) {
      double nats =
          cost * (1.0 / COST_UNIT) - hypothesisCost - (explained ? tuning.stealMargin() : 0);
      double octaves = clamp(nats * octavesPerNat, -100, 0);
      int bits = (int) ((octaves + 127) * 0x1p23);
      return Float.intBitsToFloat(Math.min(bits, Float.floatToRawIntBits(limit)));
    }
  }

  AdaptiveEnergy(Problem problem, Scene scene) {
    super(graphOf(problem, scene), costsAsOutliers(problem, scene));
    frame = problem.frame();
    shared = problem.tuning();
    points = scene.size();
    limit = squaredThreshold(problem);
    surfaces = problem.geometry().surfaces();
    grid = surfaces.isEmpty() ? null : new Grid(scene.points);
    typicalRadius = surfaces.isEmpty() ? 0 : typicalRadius(scene);
    classes = new ClassTerms[problem.classCount()];
    for (int spec = 0; spec < classes.length; spec++) {
      classes[spec] = new ClassTerms(problem, spec, points, limit);
    }
  }

  @Override
  public int clutterCost(Points rows, int point) {
    return costAsClutter(frame, shared, rows, point);
  }

  @Override
  public int outlierOffset(int outliers) {
    return steps(-shared.outlierShareWeight() * logarithm(outliers / points + OUTLIER_SHARE_FLOOR));
  }

  @Override
  public void costs(Structure structure, float[] squared, int count, int[] costs) {
    Tuning tuning = classes[structure.spec()].tuning;
    float slope = (float) ((tuning.tail() + tuning.scaleWeight()) / 2 * LN2 * COST_UNIT);
    CostLoops.studentCosts(squared, scaleOf(structure), slope, limit, 0, count, costs);
  }

  @Override
  public int offset(Structure structure, int support) {
    ClassTerms terms = classes[structure.spec()];
    Tuning tuning = terms.tuning;
    return steps(
        terms.inlierCost
            + terms.geometry.pointPenalty(structure.model())
            + tuning.scaleWeight() * logarithm(structure.sigma())
            - tuning.shareWeight() * logarithm(support / points + tuning.shareFloor()));
  }

  // A model passes through its free points at any sigma, so what they gain by it is paid back.
  @Override
  public long labelCost(Structure structure) {
    ClassTerms terms = classes[structure.spec()];
    double gain = -terms.tuning.scaleWeight() * logarithm(structure.sigma()) - terms.inlierCost;
    return steps(Math.max(terms.labelCost + terms.freePoints * Math.max(gain, 0.0), 1.0));
  }

  // On a grid, each row is an exact line and each layer an exact plane, but only to within a step.
  @Override
  public double minSigma(int spec, Model model) {
    ClassTerms terms = classes[spec];
    double rounding =
        grid == null
            ? 0
            : grid.coarseRounding(surfaces.get(spec).normal(model, Vec3.ZERO), typicalRadius);
    return Math.max(terms.minSigma, Math.min(rounding, terms.maxSigma));
  }

  @Override
  public double maxSigma(int spec) {
    return classes[spec].maxSigma;
  }

  @Override
  public double betterSigma(Structure structure, float[] squared, int count) {
    ClassTerms terms = classes[structure.spec()];
    float scale = scaleOf(structure);
    double pull = 0;
    for (int i = 0; i < count; i++) {
      float u = squared[i] * scale;
      pull += u / (1 + u);
    }
    // At the best sigma, the pull is the balance.
    double d = terms.tuning.scaleWeight();
    double balance = Math.max(count - terms.freePoints, 1.0) * d / (terms.tuning.tail() + d);
    double ratio = pull / Math.max(count - pull, 1.0) * (count - balance) / balance;
    return clamp(
        structure.sigma() * Math.sqrt(Math.max(ratio, 0.0)),
        minSigma(structure.spec(), structure.model()),
        terms.maxSigma);
  }

  @Override
  public void weigh(Structure structure, float[] squared, int count) {
    float scale = scaleOf(structure);
    for (int i = 0; i < count; i++) {
      squared[i] = 1 / (1 + squared[i] * scale);
    }
  }

  @Override
  public float inlierBound(int spec, int cost, boolean explained) {
    return classes[spec].inlierBound(cost, explained, limit);
  }

  @Override
  public long score(int spec, Model model, float[] squared, float[] inlierBounds, Span region) {
    ClassTerms terms = classes[spec];
    double finest = grid == null ? 0 : minSigma(spec, model);
    double blur = Math.min(Math.max(terms.tuning.blur(), finest), terms.widestBlur);
    float squaredBlur = (float) (blur * blur);
    int first = region.first();
    int count = region.count();
    // Clutter scores in proportion to a band's width, and so cancels.
    double surround = terms.tuning.surround();
    double sum =
        surround > 0
            ? CostLoops.contrastScore(
                squared, inlierBounds, 1f / 16, surround, squaredBlur, first, count)
            : (double)
                CostLoops.logarithmicScore(squared, inlierBounds, 1, squaredBlur, first, count);
    return (long) (sum * COST_UNIT / (SCORE_STEPS * terms.octavesPerNat));
  }

  @Override
  public float scoringLimit(float inlierBound) {
    return inlierBound;
  }

  private float scaleOf(Structure structure) {
    double tail = classes[structure.spec()].tuning.tail();
    return (float) (1 / (tail * structure.sigma() * structure.sigma()));
  }

  private static double typicalRadius(Scene scene) {
    double[] squared = new double[scene.size()];
    Arrays.setAll(squared, i -> scene.reach(i, scene.neighborCount));
    return Math.sqrt(Spacing.quantile(squared, 0.5));
  }

  private static int steps(double nats) {
    return (int) (nats * COST_UNIT);
  }

  private static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  private static NeighborGraph graphOf(Problem problem, Scene scene) {
    Tuning tuning = problem.tuning();
    return joinNeighbors(
        problem, scene, tuning.edgeWeight() * COST_UNIT, tuning.oneSided(), tuning.outlierEdge());
  }

  private static int costAsClutter(Frame frame, Tuning tuning, Points points, int point) {
    double width = frame.clutterWidth(points.rows(), points.row(point));
    return width == 1 ? 0 : steps(tuning.scaleWeight() * logarithm(Math.max(width, FINEST_SIGMA)));
  }

  private static int[] costsAsOutliers(Problem problem, Scene scene) {
    Tuning tuning = problem.tuning();
    int degree = graphDegree(problem, scene);
    double[] spacing = Spacing.logSpacings(scene, degree);
    double typical = Spacing.quantile(spacing, 0.25);
    double uniform = Spacing.uniformLogSpacing(scene, degree);
    int[] costs = new int[padded(scene.size())];
    for (int i = 0; i < scene.size(); i++) {
      double nats =
          tuning.crowding() * Math.max(uniform - spacing[i], 0.0)
              - tuning.isolation() * Math.max(spacing[i] - typical, 0.0);
      costs[i] = steps(nats) + costAsClutter(problem.frame(), tuning, scene.points, i);
    }
    return costs;
  }
}

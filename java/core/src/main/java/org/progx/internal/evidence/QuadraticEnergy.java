package org.progx.internal.evidence;

import static org.progx.internal.kernels.Kernels.SCORE_STEPS;
import static org.progx.internal.scene.Points.padded;

import java.util.Arrays;
import org.progx.internal.kernels.CostLoops;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.Span;

/**
 * The paper's energy: one threshold for every instance, and a cost that grows with the square of
 * the residual. An outlier costs 1.
 */
final class QuadraticEnergy extends Energy {
  /** The paper's gamma, at which the cost would reach an outlier's, is 1.5 thresholds. */
  private static final float SQUARED_GAMMA = 2.25f;

  /** The factor of one-sided edges that gives them all the full weight. */
  private static final double NO_FADING = 1e30;

  // These keep the scale finite, and sums of label costs within 64 bits.
  private static final float LEAST_LIMIT = 1e-20f;
  private static final double DEAREST_LABEL = 1e9;

  private final float limit; // the squared threshold
  private final float scale; // 1 / gamma^2
  private final double sigma;
  private final long labelCost;

  QuadraticEnergy(Problem problem, Scene scene) {
    super(
        joinNeighbors(problem, scene, problem.options().edgeWeight() * COST_UNIT, NO_FADING, 1),
        new int[padded(scene.size())]);
    Arrays.fill(outlierCosts(), COST_UNIT);
    limit = squaredThreshold(problem);
    scale = 1 / (SQUARED_GAMMA * Math.max(limit, LEAST_LIMIT));
    sigma = Math.sqrt(limit) / 2;
    labelCost = (long) (Math.min(problem.options().labelCost(), DEAREST_LABEL) * COST_UNIT);
  }

  @Override
  public int clutterCost(Points points, int point) {
    return 0;
  }

  @Override
  public int outlierOffset(int outliers) {
    return 0;
  }

  @Override
  public void costs(Structure structure, float[] squared, int count, int[] costs) {
    CostLoops.quadraticCosts(squared, scale * COST_UNIT, limit, 0, count, costs);
  }

  @Override
  public int offset(Structure structure, int support) {
    return 0;
  }

  @Override
  public long labelCost(Structure structure) {
    return labelCost;
  }

  @Override
  public double minSigma(int spec, Model model) {
    return sigma;
  }

  @Override
  public double maxSigma(int spec) {
    return sigma;
  }

  @Override
  public double betterSigma(Structure structure, float[] squared, int count) {
    return sigma;
  }

  @Override
  public void weigh(Structure structure, float[] squared, int count) {
    Arrays.fill(squared, 0, count, 1f);
  }

  @Override
  public float inlierBound(int spec, int cost, boolean explained) {
    return (float) cost / COST_UNIT;
  }

  @Override
  public long score(int spec, Model model, float[] squared, float[] inlierBounds, Span region) {
    return CostLoops.truncatedScore(squared, inlierBounds, scale, region.first(), region.count())
        * (COST_UNIT / SCORE_STEPS);
  }

  @Override
  public float scoringLimit(float inlierBound) {
    return inlierBound / scale;
  }
}

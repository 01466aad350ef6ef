package org.progx.internal.search.termination;

import static org.progx.internal.models.algebra.Logarithm.logarithm;

import org.progx.internal.models.Problem;
import org.progx.internal.models.Tuning;
import org.progx.internal.parallel.Budget;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.CompoundModel;
import org.progx.internal.search.proposal.Sampler;

/**
 * The paper's termination criterion, for a local sampler. A sample is seeded on an unseen structure
 * of n among u unexplained points with a chance in proportion to n / u, and then leads to it with
 * the class's hit rate. So k fruitless samples bound n, with the asked confidence.
 */
public final class StoppingRule {
  // Structures with fewer points, or a smaller share of the unexplained ones, are not waited for.
  private static final int LEAST_SUPPORT = 12;
  private static final double LEAST_SHARE = 0.005;

  /** The more instances there are, the more of a round goes to hypotheses that repeat them. */
  private static final int INSTANCES_PER_ROUND = 6;

  private final Tuning tuning;
  private final Budget budget;
  private final double samplesPerRound;
  private final double samplesPerRatio; // that a structure needs per unexplained point per own
  private final int leastSupport;
  private int trustedSupport; // the least that is waited for while the start is trusted
  private long drawn;
  private double fruitlessSamples;
  private int fruitlessRounds;

  public StoppingRule(Problem problem, Scene scene) {
    tuning = problem.tuning();
    budget = problem.budget();
    samplesPerRound = tuning.samples() * problem.classCount();
    samplesPerRatio =
        -logarithm(1 - problem.options().confidence())
            * problem.classCount()
            / (Sampler.UNEXPLAINED_SEEDS * tuning.hitRate());
    int least = LEAST_SUPPORT;
    for (int spec = 0; spec < problem.classCount(); spec++) {
      least = Math.max(least, problem.requiredSupport(scene, spec));
    }
    leastSupport = least;
  }

  /** For the next round. Rounds grow while they find nothing, so that few reach the bound. */
  public int samples(CompoundModel compound) {
    double missing = samplesNeeded(compound) - fruitlessSamples;
    return (int) Math.max(samplesPerRound, Math.min(missing + 1, fruitlessSamples));
  }

  public int fruitlessRounds() {
    return fruitlessRounds;
  }

  /**
   * For instances taken over from an earlier fit, whose search need not be repeated: until there is
   * an improvement, only a newcomer of about their size is waited for.
   */
  public void trust(CompoundModel compound) {
    trustedSupport = compound.support(1);
    for (int label = 2; label <= compound.size(); label++) {
      trustedSupport = Math.min(trustedSupport, compound.support(label));
    }
    trustedSupport /= 2;
  }

  /** After a round, with the number of samples of all rounds so far. */
  public void record(long drawnSoFar, boolean improved) {
    // A round that was cut short proves nothing.
    if (budget.spent() && !improved) {
      return;
    }
    double samples = (double) (drawnSoFar - drawn);
    drawn = drawnSoFar;
    trustedSupport = improved ? 0 : trustedSupport;
    fruitlessSamples = improved ? 0 : fruitlessSamples + samples;
    fruitlessRounds = improved ? 0 : fruitlessRounds + (samples > 0 ? 1 : 0);
  }

  /** Whether nothing of a size that matters can be left, or the budget is spent. */
  public boolean reached(CompoundModel compound) {
    int patience =
        trustedSupport > 0 ? 1 : (int) tuning.patience() + compound.size() / INSTANCES_PER_ROUND;
    return (fruitlessRounds >= patience && fruitlessSamples >= samplesNeeded(compound))
        || budget.spent();
  }

  /** In points of the scene. */
  public double unseenSupport(CompoundModel compound) {
    return compound.support(0) * samplesPerRatio / Math.max(fruitlessSamples, samplesPerRatio);
  }

  private double samplesNeeded(CompoundModel compound) {
    double ratio = (double) compound.support(0) / Math.max(leastSupport, trustedSupport);
    return samplesPerRatio * Math.min(ratio, 1 / LEAST_SHARE);
  }
}

package org.progx.internal.search.proposal;

import static org.progx.internal.evidence.Energy.COST_UNIT;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.progx.internal.evidence.Chance;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.evidence.Energy;
import org.progx.internal.graph.AlphaExpansion;
import org.progx.internal.graph.Move;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.Span;
import org.progx.internal.search.CompoundModel;
import org.progx.internal.search.Refitter;

/**
 * The graph-cut local optimisation of GC-RANSAC: finds a hypothesis's sigma, then alternates
 * between cutting out the points that it would win and refitting to them. One per thread.
 */
final class LocalOptimizer {
  // Points enough to steer a refit, and to choose a sigma.
  private static final int REFIT_POINTS = 128;
  private static final int PROBES = 128;

  /** A rough hypothesis wins scattered points that no cut would give it, so these make none. */
  private static final int UNCUT_STEPS = 3;

  private static final int CUT_STEPS = 6;

  // A band that saves energy but does not beat chance may span several structures, so the
  // hypothesis, or an initial guess from its points, is tried once more with a sigma this many
  // times smaller.
  private static final int ATTEMPTS = 2;
  private static final double TIGHTENING = 4;

  /** A proposal is given up when this many more steps like the last would not earn it a trial. */
  private static final long HOPEFUL_STEPS = 2;

  /**
   * PEARL can gain more than the proposal's own cut shows, as instances that lose points tighten.
   */
  private static final double LEAST_SHARE_OF_LABEL_COST = 0.5;

  private static final double TRUST = 2;

  /** On the squared residuals that score. */
  private static final float SLACK = 9;

  private final Problem problem;
  private final Scene scene;
  private final Energy energy;
  private final Refitter refitter;
  private final AlphaExpansion expansion;
  private final DistanceField field;
  private final int[] sifted;
  private final DistanceField probes = new DistanceField(PROBES);
  private final int[] paid = new int[PROBES];
  private final int[] explained = new int[PROBES];
  private int first; // of the region
  private int last;
  private double ceiling; // on the sigma that is chosen
  private int[] members = {};

  /** A structure, and about how many points it wins. */
  private record Choice(Structure structure, int support) {}

  LocalOptimizer(Problem problem, Scene scene, Energy energy) {
    this.problem = problem;
    this.scene = scene;
    this.energy = energy;
    refitter = new Refitter(problem, scene, energy);
    expansion = new AlphaExpansion(energy.graph());
    field = new DistanceField(scene.size());
    sifted = new int[scene.size()];
  }

  /**
   * The inlier bounds are those of the hypothesis's class. The first steps look at the region
   * alone.
   */
  Proposal refine(
      Structure hypothesis, CompoundModel compound, float[] inlierBounds, Span region, int worker) {
    first = region.first();
    last = Math.min(region.first() + region.count(), scene.size());
    ceiling = energy.maxSigma(hypothesis.spec());
    Structure start = hypothesis;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Structure grown = grow(start, compound, inlierBounds);
      if (grown == null) {
        break;
      }
      Structure simpler = refitter.preferSimpler(grown, members, field);
      Proposal proposal = cutAndRefit(simpler == null ? grown : simpler, compound, worker);
      Structure structure = proposal.structure();
      double labelCost = (double) energy.labelCost(structure);
      double gain = (double) proposal.gain();
      if (gain <= LEAST_SHARE_OF_LABEL_COST * labelCost) {
        break;
      }
      refitter.measure(structure, field);
      double nats =
          Chance.significance(
              problem, scene, structure, field, proposal.members(), compound.labeling(), true);
      if (nats > 0) {
        double merit = Math.min(gain - labelCost, nats * worthOfANat(structure.spec()));
        return new Proposal(structure, proposal.members(), proposal.gain(), merit);
      }
      Structure initialGuess = refitter.initialGuess(structure, proposal.members());
      start = initialGuess == null ? hypothesis : initialGuess;
      ceiling = structure.sigma() / TIGHTENING;
    }
    return Proposal.hopeless(hypothesis);
  }

  /** For a structure that is nearly right already: makes no cuts, and so has no gain or merit. */
  Proposal adjust(Structure earlier, CompoundModel compound, float[] inlierBounds) {
    first = 0;
    last = scene.size();
    ceiling = energy.maxSigma(earlier.spec());
    Structure grown = grow(earlier, compound, inlierBounds);
    return grown == null ? Proposal.hopeless(earlier) : new Proposal(grown, members, 0, 0);
  }

  /** A step that adds little to the gain is the last. */
  private static boolean isGrowth(long before, long after) {
    return after - before > before / 20;
  }

  /**
   * The saving, in cost steps, that a nat of surprise accounts for. A wide band across several
   * structures saves much, as they are denser than the whole scene, but is no denser than its
   * sides.
   */
  private double worthOfANat(int spec) {
    double scaleWeight = problem.tuningOf(spec).scaleWeight();
    return TRUST * COST_UNIT * scaleWeight / problem.modelClass(spec).codimension();
  }

  private Proposal cutAndRefit(Structure start, CompoundModel compound, int worker) {
    Proposal best = Proposal.hopeless(start);
    Structure structure = start;
    for (int step = 0;
        structure != null && step < CUT_STEPS && !problem.budget().spent(worker);
        step++) {
      int presumed = members.length;
      int offset = energy.offset(structure, presumed);
      Move move = expansion.bestNewLabel(compound.labeling(), field.costs, offset);
      members = move.points();
      int support = members.length;
      long gain = ((long) offset - energy.offset(structure, support)) * support - move.change();
      boolean hopeful =
          gain + HOPEFUL_STEPS * (gain - best.gain()) > energy.labelCost(structure) / 2;
      boolean growing =
          hopeful && isGrowth(best.gain(), gain) && (step == 0 || support != presumed);
      if (gain > best.gain()) {
        best = new Proposal(structure, members, gain, 0);
      }
      structure = growing ? refitter.step(structure, members, REFIT_POINTS, field) : null;
    }
    return best;
  }

  /**
   * Refits to the points that the structure wins one by one, and leaves them in {@link #members}.
   * Null if they are too few to be worth a cut.
   */
  private @Nullable Structure grow(Structure start, CompoundModel compound, float[] inlierBounds) {
    Structure structure = start;
    refitter.measure(structure, field);
    long gain = 0;
    for (int step = 0; step < UNCUT_STEPS; step++) {
      long before = gain;
      Choice choice =
          step < 2
              ? chooseSigma(structure, compound, inlierBounds, step > 0)
              : new Choice(structure, members.length);
      if (choice.support == 0) {
        return null;
      }
      structure = choice.structure;
      gain = selectGainers(structure, compound, choice.support);
      boolean growing = step == 0 || isGrowth(before, gain);
      Structure refitted = growing ? refitter.step(structure, members, REFIT_POINTS, field) : null;
      if (refitted == null) {
        break;
      }
      structure = refitted;
    }
    double least = LEAST_SHARE_OF_LABEL_COST * (double) energy.labelCost(structure);
    return (double) gain > least ? structure : null;
  }

  /** The support is 0 if the points are too few at any sigma, or, if strict, too like chance. */
  private Choice chooseSigma(
      Structure structure, CompoundModel compound, float[] inlierBounds, boolean strict) {
    int near = probe(compound, inlierBounds);
    int count = Math.min(near, PROBES);
    Chance.ResidualHistogram histogram =
        new Chance.ResidualHistogram(field, compound.labeling(), first, last);
    double bestMerit = -Double.MAX_VALUE;
    Choice best = new Choice(structure, 0);
    int support = near;
    double finest = energy.minSigma(structure.spec(), structure.model());
    for (double sigma = Math.max(ceiling, finest); ; sigma = Math.max(sigma / 2, finest)) {
      Structure candidate = structure.withSigma(sigma);
      energy.costs(candidate, probes.squared, count, probes.costs);
      int offset = energy.offset(candidate, support);
      long gain = 0;
      int winners = 0;
      int stolen = 0;
      for (int i = 0; i < count; i++) {
        int saving = paid[i] - probes.costs[i] - offset;
        int wins = -saving >> 31;
        gain += saving & wins;
        winners -= wins;
        stolen += explained[i] & wins;
      }
      if (winners > 0) {
        support = winners * near / count;
        gain += ((long) offset - energy.offset(candidate, support)) * winners;
        double significant =
            worthOfANat(candidate.spec())
                * histogram.surprise(problem, candidate, stolen * near / count);
        double saved = (double) gain * near / count;
        double merit =
            (significant < saved ? significant : saved) - (double) energy.labelCost(candidate);
        if (merit > bestMerit && support >= problem.leastSupport(candidate.spec())) {
          bestMerit = merit;
          best = new Choice(candidate, support);
        }
      }
      if (!(sigma > finest)) {
        break;
      }
    }
    refitter.price(best.structure, field);
    double least = (LEAST_SHARE_OF_LABEL_COST - 1) * (double) energy.labelCost(best.structure);
    return !strict || bestMerit > least ? best : new Choice(structure, 0);
  }

  /** Takes an even spread of the points near the structure as probes. Returns how many are near. */
  private int probe(CompoundModel compound, float[] inlierBounds) {
    float[] squared = field.squared;
    int near = 0;
    for (int i = first; i < last; i++) {
      sifted[near] = i;
      near += squared[i] < SLACK * energy.scoringLimit(inlierBounds[i]) ? 1 : 0;
    }
    int count = Math.min(near, PROBES);
    for (int i = 0; i < count; i++) {
      int point = sifted[i * near / count];
      probes.squared[i] = squared[point];
      paid[i] = compound.paid(point);
      explained[i] = Integer.signum(compound.labeling().labels[point]);
    }
    return near;
  }

  /** Returns what they would save. */
  private long selectGainers(Structure structure, CompoundModel compound, int support) {
    int offset = energy.offset(structure, support);
    int count = 0;
    long gain = 0;
    for (int i = first; i < last; i++) {
      int saving = compound.paid(i) - field.costs[i] - offset;
      int wins = -saving >> 31;
      sifted[count] = i;
      count -= wins;
      gain += saving & wins;
    }
    members = Arrays.copyOf(sifted, count);
    return gain;
  }
}

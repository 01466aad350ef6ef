package org.progx.internal.search.optimization;

import static org.progx.internal.evidence.Energy.COST_UNIT;

import org.progx.Stage;
import org.progx.internal.evidence.Energy;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.ActiveInstance;
import org.progx.internal.search.CompoundModel;
import org.progx.internal.search.Refitter;
import org.progx.internal.search.proposal.Proposal;

/**
 * The multi-instance optimisation. Each change is tried on a copy, optimised by PEARL, and kept
 * only if the energy is then lower: so the energy never rises.
 */
public final class Optimizer {
  /** A change is an improvement if it adds an instance, or saves this share of a label cost. */
  private static final double LEAST_IMPROVEMENT = 0.5;

  private final Problem problem;
  private final Energy energy;
  private final Refitter refitter;
  private final Pearl pearl;
  private final Moves moves;
  private boolean reorganized = true; // since the last proposal was taken in

  public Optimizer(Problem problem, Scene scene, Energy energy) {
    this.problem = problem;
    this.energy = energy;
    refitter = new Refitter(problem, scene, energy);
    pearl = new Pearl(problem, scene, energy);
    moves = new Moves(problem, scene, energy, pearl);
  }

  /** Tries the compound model with the proposal in it. True if that is an improvement. */
  public boolean integrate(Proposal proposal, CompoundModel compound) {
    problem.budget().enter(Stage.OPTIMIZATION);
    long energyBefore = compound.energy();
    int sizeBefore = compound.size();
    CompoundModel trial = new CompoundModel(compound);
    activate(proposal, trial);
    if (!adopt(trial, compound)) {
      return false;
    }
    reorganized = false;
    moves.simplify(compound, compound.size());
    return compound.size() > sizeBefore
        || (double) (energyBefore - compound.energy())
            > LEAST_IMPROVEMENT * (double) (energy.labelCost(proposal.structure()) + COST_UNIT);
  }

  /**
   * Refits and relabels all instances, then merges, removes and splits them. This undoes what early
   * proposals got wrong for want of the later ones. It does nothing unless a proposal has been
   * taken in since the last time. True if it merged, removed, reclassed or split any.
   */
  public boolean reorganize(CompoundModel compound) {
    if (reorganized) {
      return false;
    }
    reorganized = true;
    refitAll(compound);
    boolean simplified = moves.simplify(compound, 1);
    return moves.split(compound) || simplified;
  }

  /** Gives a proposal its members as a new instance, without optimising. */
  public void activate(Proposal proposal, CompoundModel trial) {
    Structure structure = proposal.structure();
    int label = trial.add(new ActiveInstance(structure, refitter.fieldOf(structure)));
    for (int point : proposal.members()) {
      trial.assign(point, label);
    }
    trial.reprice();
  }

  /** Optimises the trial, and makes it the compound model if it is better. */
  public boolean adopt(CompoundModel trial, CompoundModel compound) {
    return pearl.adopt(trial, compound);
  }

  /** Refits and expands every instance, also those that recent changes seemed not to touch. */
  private void refitAll(CompoundModel compound) {
    CompoundModel trial = new CompoundModel(compound);
    for (int label = 1; label <= trial.size(); label++) {
      trial.noteRefit(label, true);
    }
    adopt(trial, compound);
  }
}

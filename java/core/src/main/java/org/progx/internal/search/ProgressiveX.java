package org.progx.internal.search;

import java.util.List;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.evidence.Energy;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.optimization.Optimizer;
import org.progx.internal.search.proposal.Proposal;
import org.progx.internal.search.proposal.Proposer;
import org.progx.internal.search.termination.StoppingRule;
import org.progx.internal.search.validation.Validator;

/** The search of one scene: propose, validate, optimise, until nothing can be left. */
public final class ProgressiveX {
  /** In scene sizes, of most of the points of a structure that is followed. */
  private static final double FARTHEST_MOVE = 0.03;

  private final Problem problem;
  private final Scene scene;
  private final CompoundModel compound;
  private final Proposer proposer;
  private final Validator validator;
  private final Optimizer optimizer;
  private final StoppingRule stoppingRule;

  public ProgressiveX(Problem problem, Scene scene, Energy energy) {
    this.problem = problem;
    this.scene = scene;
    compound = new CompoundModel(scene, energy);
    proposer = new Proposer(problem, scene, energy);
    validator = new Validator(problem, scene, energy);
    optimizer = new Optimizer(problem, scene, energy);
    stoppingRule = new StoppingRule(problem, scene);
  }

  /** Tries the starting structures first. Calls back after each change of the instances. */
  public void run(List<Structure> start, Runnable onChange) {
    if (resume(start)) {
      stoppingRule.trust(compound);
      onChange.run();
    }
    long reshapedEnergy = compound.energy();
    while (!stoppingRule.reached(compound) && !problem.budget().spent()) {
      Proposal proposal = proposer.propose(compound, stoppingRule.samples(compound));
      boolean improved =
          proposal != null
              && validator.isNovel(proposal, compound)
              && optimizer.integrate(proposal, compound);
      if (!improved && reshapedEnergy != compound.energy() && stoppingRule.fruitlessRounds() == 0) {
        optimizer.resettle(compound);
        improved = optimizer.simplify(compound, 1);
        improved = optimizer.split(compound) || improved;
        reshapedEnergy = compound.energy();
      }
      if (!problem.budget().spent() || improved) {
        stoppingRule.record(proposer.samplesDrawn(), improved);
      }
      if (improved) {
        onChange.run();
      }
    }
  }

  public CompoundModel compound() {
    return compound;
  }

  public double unseenSupport() {
    return stoppingRule.unseenSupport(compound);
  }

  public boolean hasSolved() {
    return proposer.hasSolved();
  }

  // The structures go in one after another, and are optimised together once.
  private boolean resume(List<Structure> start) {
    CompoundModel trial = new CompoundModel(compound);
    for (Structure earlier : start) {
      Proposal proposal = proposer.adjust(earlier, trial);
      if (!proposal.isHopeless()) {
        if (!isClose(earlier, proposal)) {
          proposal =
              new Proposal(proposal.structure().withPredecessor(0), proposal.members(), 0, 0);
        }
        optimizer.activate(proposal, trial);
      }
    }
    return trial.size() > 0 && optimizer.adopt(trial, compound) && compound.size() > 0;
  }

  // Refinement can lead from a structure that has gone to a new one that crosses its place.
  private boolean isClose(Structure earlier, Proposal proposal) {
    DistanceField field = new DistanceField(scene.size());
    problem.measure(earlier, scene.points, field.squared);
    double reach = FARTHEST_MOVE + 2 * proposal.structure().sigma();
    return 2 * field.countWithin(reach, proposal.members()) > proposal.members().length;
  }
}

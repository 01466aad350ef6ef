package org.progx.internal.search;

import java.util.List;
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
  private final Problem problem;
  private final Scene scene;
  private final CompoundModel compound;
  private final Proposer proposer;
  private final Validator validator;
  private final Optimizer optimizer;
  private final StoppingRule termination;

  public ProgressiveX(Problem problem, Scene scene, Energy energy) {
    this.problem = problem;
    this.scene = scene;
    compound = new CompoundModel(scene, energy);
    proposer = new Proposer(problem, scene, energy);
    validator = new Validator(problem, scene, energy);
    optimizer = new Optimizer(problem, scene, energy);
    termination = new StoppingRule(problem, scene);
  }

  /** Tries the starting structures first. Calls back after each change of the instances. */
  public void run(List<Structure> start, Runnable onChange) {
    if (new WarmStart(problem, scene, proposer, optimizer).resume(start, compound)) {
      termination.trust(compound);
      onChange.run();
    }
    while (!termination.reached(compound)) {
      Proposal proposal = proposer.propose(compound, termination.samples(compound));
      boolean improved =
          proposal != null
              && validator.isNovel(proposal, compound)
              && optimizer.integrate(proposal, compound);
      // Where a run of good proposals ends, their instances are revised together.
      if (!improved && termination.fruitlessRounds() == 0) {
        improved = optimizer.reorganize(compound);
      }
      termination.record(proposer.samplesDrawn(), improved);
      if (improved) {
        onChange.run();
      }
    }
  }

  public CompoundModel compound() {
    return compound;
  }

  public double unseenSupport() {
    return termination.unseenSupport(compound);
  }

  public boolean hasSolved() {
    return proposer.hasSolved();
  }
}

package org.progx.internal.search;

import java.util.List;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.optimization.Optimizer;
import org.progx.internal.search.proposal.Proposal;
import org.progx.internal.search.proposal.Proposer;

/** Begins a search with the structures of an earlier fit. */
record WarmStart(Problem problem, Scene scene, Proposer proposer, Optimizer optimizer) {
  /** In scene sizes, of most of the points of a structure that is followed. */
  private static final double FARTHEST_MOVE = 0.03;

  /**
   * Adjusts the earlier structures to this scene one after another, and optimises them together
   * once. True if any is then in the compound model.
   */
  boolean resume(List<Structure> start, CompoundModel compound) {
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

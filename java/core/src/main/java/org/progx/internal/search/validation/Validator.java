package org.progx.internal.search.validation;

import java.util.ArrayList;
import java.util.List;
import org.progx.Stage;
import org.progx.internal.evidence.Energy;
import org.progx.internal.models.Problem;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.CompoundModel;
import org.progx.internal.search.proposal.Proposal;

/** Spares the optimiser the proposals that it has as good as seen. */
public final class Validator {
  /** The paper's least Jaccard distance. */
  private static final double LEAST_DISTANCE = 0.1;

  private final Problem problem;
  private final Energy energy;
  private final int[] places;
  private final List<Tried> tried = new ArrayList<>();
  private long triedAgainst; // the energy of the compound model

  private record Tried(MinHash sketch, long gain) {}

  public Validator(Problem problem, Scene scene, Energy energy) {
    this.problem = problem;
    this.energy = energy;
    places = new int[scene.size()];
    for (int place = 0; place < places.length; place++) {
      places[scene.shuffled[place]] = place;
    }
  }

  /**
   * False if the proposal's points are nearly those of an active instance, of the whole compound
   * model, or of an earlier proposal that failed to change it, unless it fits them clearly better.
   */
  public boolean isNovel(Proposal proposal, CompoundModel compound) {
    problem.budget().enter(Stage.VALIDATION);
    if (triedAgainst != compound.energy()) {
      triedAgainst = compound.energy();
      tried.clear();
    }
    MinHash sketch = new MinHash(proposal.members(), places);
    long netGain = proposal.gain() - energy.labelCost(proposal.structure());
    boolean failed =
        tried.stream().anyMatch(other -> netGain <= other.gain && isAlike(sketch, other.sketch));
    if (failed || (netGain <= 0 && repeatsActive(sketch, proposal.members().length, compound))) {
      return false;
    }
    tried.add(new Tried(sketch, proposal.gain()));
    return true;
  }

  private boolean repeatsActive(MinHash sketch, int support, CompoundModel compound) {
    for (int label = 1; label <= compound.size(); label++) {
      if (couldBeAlike(support, compound.support(label))
          && isAlike(sketch, new MinHash(compound.members(label), places))) {
        return true;
      }
    }
    return isAlike(sketch, new MinHash(compound.explained(), places));
  }

  private static boolean isAlike(MinHash a, MinHash b) {
    return 1 - a.similarity(b) < LEAST_DISTANCE;
  }

  private static boolean couldBeAlike(int size, int otherSize) {
    return Math.min(size, otherSize) > (1 - LEAST_DISTANCE) * Math.max(size, otherSize);
  }
}

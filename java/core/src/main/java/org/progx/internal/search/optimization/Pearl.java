package org.progx.internal.search.optimization;

import static org.progx.internal.evidence.Energy.COST_UNIT;

import org.progx.Stage;
import org.progx.internal.evidence.Chance;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.evidence.Energy;
import org.progx.internal.graph.AlphaExpansion;
import org.progx.internal.graph.Move;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.ActiveInstance;
import org.progx.internal.search.CompoundModel;
import org.progx.internal.search.Refitter;

/** PEARL (Isack and Boykov, 2012): refits in turn with alpha-expansions under label costs. */
final class Pearl {
  private static final int MAX_SWEEPS = 8;
  private static final int REFIT_POINTS = 512;

  /** An instance is refitted once it has won or lost more than one in this many of its points. */
  private static final int TURNOVER = 32;

  /** A trial is given up when this many more sweeps like the last would not reach its target. */
  private static final long HOPEFUL_SWEEPS = 3;

  private final Problem problem;
  private final Scene scene;
  private final Refitter refitter;
  private final AlphaExpansion expansion;

  Pearl(Problem problem, Scene scene, Energy energy) {
    this.problem = problem;
    this.scene = scene;
    refitter = new Refitter(problem, scene, energy);
    expansion = new AlphaExpansion(energy.graph());
  }

  /** Optimises a trial, and makes it the compound model if its energy is then lower. */
  boolean adopt(CompoundModel trial, CompoundModel compound) {
    problem.budget().enter(Stage.OPTIMIZATION);
    optimize(trial, compound);
    if (trial.energy() >= compound.energy()) {
      return false;
    }
    trial.inheritPredecessors(compound);
    compound.become(trial);
    return true;
  }

  /**
   * Optimises a trial until it converges, or until it is plain that it will not beat the present
   * model. Leaves it priced, and with no instance that is too small, due to chance, of a needlessly
   * rich class, or one too many.
   */
  private void optimize(CompoundModel trial, CompoundModel present) {
    long target = present.energy();
    dropSmall(trial);
    trial.reprice();
    for (int sweep = 0; sweep < MAX_SWEEPS && !problem.budget().spent(); sweep++) {
      long before = trial.energy();
      int[] moved = new int[trial.size() + 1]; // labels whose costs may have changed
      int count = 1;
      for (int label = 1; label <= trial.size(); label++) {
        ActiveInstance instance = trial.instance(label);
        if (instance.improving || instance.turnover * TURNOVER > trial.support(label)) {
          refit(trial, label);
          moved[count++] = label;
        }
      }
      trial.reprice();
      for (int i = count - 1; i >= 0 && !problem.budget().spent(); i--) {
        expand(trial, moved[i]);
      }
      dropSmall(trial);
      trial.reprice();
      long saved = before - trial.energy();
      if (saved < negligibleSaving(trial.support(trial.size()))
          || trial.energy() - HOPEFUL_SWEEPS * saved > target) {
        break;
      }
    }
    while (trial.energy() < target && pruneAny(trial, present.size() + 1)) {
      dropSmall(trial);
      trial.reprice();
    }
  }

  /** A refit of so many points, or a sweep that moves them, has converged when it saves less. */
  private static long negligibleSaving(int points) {
    return COST_UNIT * (200L + points) / 100;
  }

  private void refit(CompoundModel trial, int label) {
    int[] members = trial.members(label);
    DistanceField field = trial.instance(label).field.copy();
    long before = refitter.totalCost(trial.structure(label), members, field);
    Structure structure = refitter.step(trial.structure(label), members, REFIT_POINTS, field);
    long saved = structure == null ? 0 : before - refitter.totalCost(structure, members, field);
    if (structure != null && saved > 0) {
      ActiveInstance refitted = new ActiveInstance(structure, field);
      refitted.improving = saved >= negligibleSaving(trial.support(label));
      trial.replace(label, refitted);
    } else {
      trial.noteRefit(label, false);
    }
  }

  private void expand(CompoundModel trial, int label) {
    if (label > 0 && trial.support(label) == 0) {
      return;
    }
    Move move = expansion.bestMove(trial.labeling(), label, trial.costs(label));
    for (int i = 0; i < move.size(); i++) {
      trial.assign(move.point(i), label);
    }
  }

  private void dropSmall(CompoundModel trial) {
    for (int label = trial.size(); label >= 1; label--) {
      if (trial.support(label) < problem.requiredSupport(scene, trial.structure(label).spec())) {
        trial.remove(label);
      }
    }
  }

  /**
   * Repairs the first fault that it finds, if there is one. Labels from the newcomer on are new.
   */
  private boolean pruneAny(CompoundModel trial, int newcomer) {
    int smallest = trial.size();
    for (int label = trial.size(); label >= 1; label--) {
      if (!trial.instance(label).tested && prune(trial, label, label >= newcomer)) {
        return true;
      }
      smallest = trial.support(label) < trial.support(smallest) ? label : smallest;
    }
    if (trial.size() > problem.options().maxInstances()) {
      trial.remove(smallest);
      return true;
    }
    return false;
  }

  private boolean prune(CompoundModel trial, int label, boolean isNew) {
    int[] members = trial.members(label);
    ActiveInstance instance = trial.instance(label);
    if (problem.classCount() > 1) {
      DistanceField field = instance.field.copy();
      Structure simpler = refitter.preferSimpler(instance.structure, members, field);
      if (simpler != null) {
        trial.replace(label, new ActiveInstance(simpler, field));
        return true;
      }
    }
    double nats =
        Chance.significance(
            problem, scene, instance.structure, instance.field, members, trial.labeling(), isNew);
    if (nats <= 0) {
      trial.remove(label);
      return true;
    }
    trial.noteTested(label);
    return false;
  }
}

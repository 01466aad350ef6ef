package org.progx.internal.search.optimization;

import java.util.Arrays;
import org.progx.Stage;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.evidence.Energy;
import org.progx.internal.graph.Labeling;
import org.progx.internal.graph.NeighborGraph;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.ActiveInstance;
import org.progx.internal.search.CompoundModel;
import org.progx.internal.search.Refitter;

/**
 * The changes that no expansion can make: to merge two half-right instances, split a wrong one,
 * remove one, or give it a richer class. Each is a trial that PEARL adopts or refuses.
 */
final class Moves {
  private static final int MERGE_STEPS = 3;
  private static final int MERGE_POINTS = 128;

  /**
   * Instances that do not touch are tried as one only if the smaller lies within this many sigmas
   * of the larger, or half of its points do.
   */
  private static final double MERGE_REACH = 12;

  private final Problem problem;
  private final Scene scene;
  private final Energy energy;
  private final Pearl pearl;
  private final Refitter refitter;
  private final DistanceField field;

  private record Priced(Structure structure, long cost) {}

  Moves(Problem problem, Scene scene, Energy energy, Pearl pearl) {
    this.problem = problem;
    this.scene = scene;
    this.energy = energy;
    this.pearl = pearl;
    refitter = new Refitter(problem, scene, energy);
    field = new DistanceField(scene.size());
  }

  /**
   * Merges, removes and reclasses instances from a label on, while that lowers the energy. True if
   * it did.
   */
  boolean simplify(CompoundModel compound, int firstLabel) {
    problem.budget().enter(Stage.OPTIMIZATION);
    long before = compound.energy();
    int label = compound.size();
    while (label >= Math.max(firstLabel, 1) && !problem.budget().spent()) {
      simplifyInstance(compound, label);
      label = Math.min(label - 1, compound.size());
    }
    return compound.energy() < before;
  }

  /** Splits instances in two where that lowers the energy. True if it did. */
  boolean split(CompoundModel compound) {
    problem.budget().enter(Stage.OPTIMIZATION);
    int before = compound.size();
    int label = 1;
    while (label <= compound.size() && !problem.budget().spent()) {
      int size = compound.size();
      int least = problem.requiredSupport(scene, compound.structure(label).spec());
      for (int[] part : Partition.partsOf(scene, energy, compound, label, least + 1)) {
        if (trySplit(compound, label, part)) {
          break;
        }
      }
      label += compound.size() > size ? 0 : 1; // what stays may split again
    }
    return compound.size() > before;
  }

  private void simplifyInstance(CompoundModel compound, int label) {
    // What the edges between this instance and each other label cost.
    long[] boundaries = new long[compound.size() + 1];
    NeighborGraph graph = energy.graph();
    int[] labels = compound.labeling().labels;
    for (int point : compound.members(label)) {
      for (int arc = graph.firstArc(point); arc < graph.firstArc(point + 1); arc++) {
        int other = labels[graph.to(arc)];
        if (other != label) {
          boundaries[other] += other == 0 ? graph.outlierWeight(arc) : graph.weight(arc);
        }
      }
    }
    for (int other = 1; other < label && !problem.budget().spent(); other++) {
      if (tryMerge(compound, label, other, boundaries[other])) {
        return;
      }
    }
    if (!tryRemoval(compound, label, Arrays.stream(boundaries).sum())) {
      tryRicher(compound, label);
    }
  }

  // A thin pole passes for a loose plane until a cylinder is tried on all its points.
  private void tryRicher(CompoundModel compound, int label) {
    Structure present = compound.structure(label);
    for (int spec = 0; spec < problem.classCount(); spec++) {
      if (!problem.isSimpler(present.spec(), spec)) {
        continue;
      }
      int[] members = compound.members(label);
      long toBeat =
          paidBy(compound, members)
              + compound.labeling().labelCosts[label]
              - Refitter.RICHER_SAVING * members.length;
      Model model = refitter.solveAcross(spec, members);
      if (model == null) {
        continue;
      }
      Structure start = new Structure(spec, model, present.sigma(), present.predecessor());
      Priced richer = fitAfresh(start, members, toBeat);
      if (richer.cost < toBeat) {
        CompoundModel trial = new CompoundModel(compound);
        trial.replace(label, new ActiveInstance(richer.structure, field.copy()));
        pearl.adopt(trial, compound);
        return;
      }
    }
  }

  private boolean tryMerge(CompoundModel compound, int a, int b, long boundary) {
    int larger = compound.support(a) > compound.support(b) ? a : b;
    int smaller = a + b - larger;
    int[] joining = compound.members(smaller);
    if (boundary == 0 && !liesNear(compound.instance(larger), joining)) {
      return false;
    }
    int[] members = Partition.union(compound.members(larger), joining);
    long[] labelCosts = compound.labeling().labelCosts;
    long apart = paidBy(compound, members) + labelCosts[a] + labelCosts[b] + boundary;

    Structure first = compound.structure(larger);
    Structure second = compound.structure(smaller);
    long toBeat = apart + labelCosts[smaller] / 2;
    ActiveInstance merged = null;
    for (int spec = 0; spec < problem.classCount(); spec++) {
      Model model = spec == first.spec() ? first.model() : second.model();
      if (spec != first.spec() && spec != second.spec()) {
        model = boundary > 0 ? refitter.solveAcross(spec, members) : null;
      }
      if (model != null) {
        Structure start = new Structure(spec, model, first.sigma(), first.predecessor());
        Priced together = fitAfresh(start, members, toBeat);
        if (together.cost < toBeat) {
          toBeat = together.cost;
          merged = new ActiveInstance(together.structure, field.copy());
        }
      }
    }
    if (merged == null) {
      return false;
    }
    CompoundModel trial = new CompoundModel(compound);
    trial.replace(larger, merged);
    for (int point : joining) {
      trial.assign(point, larger);
    }
    return pearl.adopt(trial, compound);
  }

  // With no residuals to go by, the first step weighs all points alike.
  private Priced fitAfresh(Structure start, int[] members, long toBeat) {
    Arrays.fill(field.squared, 0);
    Priced fit = new Priced(start, toBeat);
    for (int step = 0; step < MERGE_STEPS; step++) {
      long last = fit.cost;
      Structure structure = refitter.step(fit.structure, members, MERGE_POINTS, field);
      if (structure == null) {
        break;
      }
      fit = new Priced(structure, refitter.totalCost(structure, members, field));
      if (step > 0 && fit.cost - 2 * (last - fit.cost) > toBeat) {
        break;
      }
    }
    return fit;
  }

  private boolean trySplit(CompoundModel compound, int label, int[] part) {
    int[] members = compound.members(label);
    int[] rest = Partition.without(members, part);
    long labelCost = compound.labeling().labelCosts[label];
    long together = paidBy(compound, members) + labelCost;
    ActiveInstance leaving = refitted(compound.instance(label), part);
    ActiveInstance staying = refitted(compound.instance(label), rest);
    long apart =
        refitter.totalCost(leaving.structure, part, leaving.field)
            + refitter.totalCost(staying.structure, rest, staying.field);
    if (apart > together + labelCost * 3 / 4) {
      return false;
    }
    leaving.structure = leaving.structure.withPredecessor(0);
    CompoundModel trial = new CompoundModel(compound);
    int added = trial.add(leaving);
    trial.replace(label, staying);
    for (int point : part) {
      trial.assign(point, added);
    }
    return pearl.adopt(trial, compound);
  }

  // A row of poles lies on one plane or wide cylinder, so a side starts from an initial guess if it
  // has one.
  private ActiveInstance refitted(ActiveInstance instance, int[] points) {
    Structure structure = instance.structure;
    DistanceField own = instance.field.copy();
    Structure initialGuess = refitter.initialGuess(structure, points);
    if (initialGuess != null) {
      structure = initialGuess;
      refitter.measure(structure, own);
      refitter.price(structure, own);
    }
    for (int step = 0; step < MERGE_STEPS; step++) {
      Structure next = refitter.step(structure, points, MERGE_POINTS, own);
      structure = next == null ? structure : next;
    }
    return new ActiveInstance(structure, own);
  }

  private boolean tryRemoval(CompoundModel compound, int label, long boundary) {
    Labeling labeling = compound.labeling();
    long loss = 0;
    for (int point : compound.members(label)) {
      int heir = compound.runnerUp(point);
      loss += (long) compound.costs(heir)[point] + labeling.offsets[heir] - compound.paid(point);
    }
    if (loss > labeling.labelCosts[label] + boundary) {
      return false;
    }
    CompoundModel trial = new CompoundModel(compound);
    trial.remove(label);
    return pearl.adopt(trial, compound);
  }

  private static boolean liesNear(ActiveInstance instance, int[] points) {
    double reach = MERGE_REACH * instance.structure.sigma();
    return 2 * instance.field.countWithin(reach, points) >= points.length;
  }

  private static long paidBy(CompoundModel compound, int[] points) {
    long total = 0;
    for (int point : points) {
      total += compound.paid(point);
    }
    return total;
  }
}

package org.progx.internal.search;

import static org.progx.internal.evidence.Energy.COST_UNIT;
import static org.progx.internal.kernels.Kernels.FORBIDDEN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.evidence.DistanceField;
import org.progx.internal.evidence.Energy;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelClass;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.Subset;

/** Reweighted least squares on a structure and its sigma. Holds scratch space: one per thread. */
public final class Refitter {
  /** What the richer class must save at each point: what taking a third off the noise saves. */
  public static final long RICHER_SAVING = COST_UNIT * 2 / 5;

  private static final int SIMPLER_STEPS = 2;
  private static final int SIMPLER_POINTS = 64;

  /** Samples that may be tried for a first model. */
  private static final int TRIES = 4;

  private final Problem problem;
  private final Points points;
  private final Energy energy;
  private final int[] outlierCosts;
  private final float[] rowWeights;
  private int[] chosen = {};
  private float[] values = {};

  public Refitter(Problem problem, Scene scene, Energy energy) {
    this(problem, scene.points, energy, energy.outlierCosts(), new float[0]);
  }

  /**
   * For points that are not the scene's, and what each would cost as an outlier. Row weights, if
   * there are any, multiply each point's weight and cost.
   */
  public Refitter(
      Problem problem, Points points, Energy energy, int[] outlierCosts, float[] rowWeights) {
    this.problem = problem;
    this.points = points;
    this.energy = energy;
    this.outlierCosts = outlierCosts;
    this.rowWeights = rowWeights;
  }

  /** Fills in the squared residuals alone. */
  public void measure(Structure structure, DistanceField field) {
    problem.measure(structure, points, field.squared);
  }

  /** Fills in the costs, from the squared residuals. */
  public void price(Structure structure, DistanceField field) {
    energy.costs(structure, field.squared, points.stride(), field.costs);
  }

  /** A new field, measured and priced. */
  public DistanceField fieldOf(Structure structure) {
    DistanceField field = new DistanceField(points.size());
    measure(structure, field);
    price(structure, field);
    return field;
  }

  /**
   * One step on an even spread of at most so many members. Their squared residuals come from the
   * field, which is left measured and priced for the new structure. Null, with nothing changed, if
   * the members determine no model.
   */
  public @Nullable Structure step(
      Structure structure, int[] members, int most, DistanceField field) {
    int count = Math.min(members.length, most);
    if (count < problem.leastSupport(structure.spec())) {
      return null;
    }
    choose(members, count);
    gatherSquared(field, count);
    energy.weigh(structure, values, count);
    for (int i = 0; i < count && rowWeights.length > 0; i++) {
      values[i] *= rowWeights[chosen[i]];
    }
    Subset subset =
        new Subset(chosen, values, count, energy.minSigma(structure.spec(), structure.model()));
    Model model = problem.modelClass(structure.spec()).refit(points, subset, structure.model());
    if (model == null) {
      return null;
    }
    Structure moved = structure.withModel(model);
    measure(moved, field);
    gatherSquared(field, count);
    Structure refitted = moved.withSigma(energy.betterSigma(moved, values, count));
    price(refitted, field);
    return refitted;
  }

  /** What the members and the label would cost together. A forbidden one counts as an outlier. */
  public long totalCost(Structure structure, int[] members, DistanceField field) {
    int offset = energy.offset(structure, members.length);
    long total = energy.labelCost(structure);
    for (int point : members) {
      int cost = field.costs[point];
      int paid = cost == FORBIDDEN ? outlierCosts[point] : cost + offset;
      total += rowWeights.length == 0 ? paid : (int) ((double) paid * rowWeights[point]);
    }
    return total;
  }

  /**
   * A fresh start for members of an instance: an initial guess of its own class, or of any class if
   * its own does not suit them. Null if there is none.
   */
  public @Nullable Structure initialGuess(Structure structure, int[] members) {
    boolean suited = problem.modelClass(structure.spec()).suits(points, members, structure.sigma());
    for (int spec = 0; spec < problem.classCount(); spec++) {
      if (suited && spec != structure.spec()) {
        continue;
      }
      Model model = problem.modelClass(spec).initialGuess(points, members);
      if (model != null) {
        return new Structure(spec, model, structure.sigma(), structure.predecessor());
      }
    }
    return null;
  }

  /**
   * A first model of a class: an initial guess, or from samples that span the members; else null.
   */
  public @Nullable Model solveAcross(int spec, int[] members) {
    ModelClass modelClass = problem.modelClass(spec);
    Model initialGuess = modelClass.initialGuess(points, members);
    if (initialGuess != null) {
      return initialGuess;
    }
    int size = modelClass.sampleSize();
    int[] sample = new int[size];
    int tries = members.length > size ? TRIES : 0;
    for (int shift = 0; shift < tries; shift++) {
      for (int i = 0; i < size; i++) {
        sample[i] = members[members.length * (i * TRIES + shift) / (size * TRIES)];
      }
      List<Model> models = modelClass.solve(points, sample);
      if (!models.isEmpty()) {
        return models.get(0);
      }
    }
    return null;
  }

  /**
   * A structure of a simpler class that fits the members nearly as well, so that a wall is never a
   * huge cylinder. The field becomes its own. Null, with nothing changed, if there is none.
   */
  public @Nullable Structure preferSimpler(
      Structure structure, int[] members, DistanceField field) {
    Structure simplest = null;
    for (int spec = 0; spec < problem.classCount(); spec++) {
      Structure present = simplest == null ? structure : simplest;
      boolean eligible =
          problem.isSimpler(spec, present.spec())
              && problem.modelClass(spec).suits(points, members, present.sigma());
      Model model = eligible ? solveAcross(spec, members) : null;
      if (model == null) {
        continue;
      }
      Structure rival = new Structure(spec, model, present.sigma(), present.predecessor());
      DistanceField rivalField = new DistanceField(points.size());
      for (int i = 0; i < SIMPLER_STEPS && rival != null; i++) {
        rival = step(rival, members, SIMPLER_POINTS, rivalField);
      }
      long allowance = RICHER_SAVING * members.length;
      if (rival != null
          && totalCost(rival, members, rivalField)
              < totalCost(present, members, field) + allowance) {
        simplest = rival;
        field.copyFrom(rivalField);
      }
    }
    return simplest;
  }

  private void choose(int[] members, int count) {
    if (chosen.length < count) {
      chosen = new int[count];
      values = new float[count];
    }
    long stride = ((long) members.length << 16) / count;
    for (int i = 0; i < count; i++) {
      chosen[i] = members[(int) ((i * stride) >> 16)];
    }
  }

  private void gatherSquared(DistanceField field, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = field.squared[chosen[i]];
    }
  }
}

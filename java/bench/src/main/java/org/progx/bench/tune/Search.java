package org.progx.bench.tune;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;
import org.progx.internal.models.Tuning;

/**
 * Lowers the mean error over some sets with CMA-ES (Hansen and Ostermeier, 2001). All candidates of
 * a generation meet the same few scenes and seeds, and the next generation meets others.
 */
final class Search {
  private static final int POPULATION = 16;

  /** The first steps, as a share of each constant's range. */
  private static final double FIRST_STEP = 0.15;

  private final List<Constant> searched;
  private final Tuning start;
  private final int generations;
  private final int seed;

  Search(List<Constant> constants, Tuning start, int generations, int seed) {
    searched = constants.stream().filter(each -> each.scale() != Constant.Scale.FIXED).toList();
    this.start = start;
    this.generations = generations;
    this.seed = seed;
  }

  /** The centre of the last generation: the best candidate ever is only the luckiest. */
  Tuning on(List<TuningSet> sets) {
    CMAESOptimizer optimizer =
        new CMAESOptimizer(
            generations,
            /* stopFitness= */ 0,
            /* isActiveCMA= */ true,
            /* diagonalOnly= */ 0,
            /* checkFeasableCount= */ 0,
            new MersenneTwister(seed),
            /* generateStatistics= */ true,
            /* checker= */ null);
    double[] first =
        searched.stream().mapToDouble(each -> each.positionOf(each.in(start))).toArray();
    optimizer.optimize(
        new ObjectiveFunction(
            position -> meanError(sets, tuningAt(position), optimizer.getIterations())),
        GoalType.MINIMIZE,
        new InitialGuess(first),
        new SimpleBounds(filled(0), filled(1)),
        new CMAESOptimizer.Sigma(filled(FIRST_STEP)),
        new CMAESOptimizer.PopulationSize(POPULATION),
        MaxEval.unlimited());
    List<RealMatrix> centers = optimizer.getStatisticsMeanHistory();
    return tuningAt(centers.isEmpty() ? first : centers.get(centers.size() - 1).getRow(0));
  }

  private double meanError(List<TuningSet> sets, Tuning tuning, int generation) {
    long draw = ((long) seed << 32) + generation;
    double[] errors =
        sets.parallelStream().mapToDouble(set -> set.sampledError(tuning, draw)).toArray();
    return Arrays.stream(errors).average().orElseThrow();
  }

  private Tuning tuningAt(double[] position) {
    double[] values = start.values();
    for (int i = 0; i < position.length; i++) {
      values[searched.get(i).index()] = searched.get(i).valueAt(position[i]);
    }
    return Tuning.of(values);
  }

  private double[] filled(double value) {
    double[] values = new double[searched.size()];
    Arrays.fill(values, value);
    return values;
  }
}

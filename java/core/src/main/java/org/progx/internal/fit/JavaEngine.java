package org.progx.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.internal.engine.Engine;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.ModelSpec;
import org.progx.internal.engine.ModelType;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Result;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Registry;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.RowKeys;
import org.progx.internal.scene.RowSample;

/** The whole algorithm in Java. It alone fits users' own classes. */
public final class JavaEngine implements Engine {
  /** Below this many rows, starting a thread costs more than it saves. */
  private static final int LEAST_ROWS_FOR_THREADS = 10_000;

  @Override
  public Result fit(
      Input input,
      List<ModelSpec> specs,
      Options options,
      List<Instance> start,
      Observer observer) {
    Budget budget = new Budget(options.timeLimitNanos(), observer);
    Registry.checkCompatible(specs, input);
    int threads = input.count() < LEAST_ROWS_FOR_THREADS ? 1 : options.threads();
    try (Workers workers = new Workers(threads)) {
      boolean gaps = Registry.likeness(specs.get(0), input) == ModelType.MOTION;
      RowKeys keys = new RowKeys(input, gaps, options.seed(), workers);
      RowSample sample = keys.draw(CoarseToFine.firstSize(options), RowKeys.NONE_EXCLUDED, workers);
      if (sample.rows().length == 0) {
        return withoutUsableRows(input.count());
      }
      Problem problem = Problem.of(input, specs, options, sample.rows(), workers, budget);
      return new CoarseToFine(problem, keys, observer).run(sample, start);
    }
  }

  private static Result withoutUsableRows(int count) {
    double[] residuals = new double[count];
    Arrays.fill(residuals, Double.NaN);
    long[] stageNanos = new long[Stage.values().length];
    return new Result(
        List.of(), new int[count], residuals, Termination.TOO_FEW_POINTS, 0, count, stageNanos);
  }
}

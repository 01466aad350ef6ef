package org.progx.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.internal.engine.EnergyType;
import org.progx.internal.engine.Engine;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Request;
import org.progx.internal.engine.Result;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Registry;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.RowKeys;
import org.progx.internal.scene.RowSample;
import org.progx.internal.scene.frames.Layout;

/** The whole algorithm in Java. It alone fits users' own classes. */
public final class JavaEngine implements Engine {
  /** Below this many rows, starting a thread costs more than it saves. */
  private static final int LEAST_ROWS_FOR_THREADS = 10_000;

  @Override
  public Result fit(Request request, Observer observer) {
    Input input = request.input();
    Options options = request.options();
    Budget budget = new Budget(options.timeLimitNanos(), observer);
    Layout layout = Registry.commonLayout(request.specs(), input);
    int threads = input.count() < LEAST_ROWS_FOR_THREADS ? 1 : options.threads();
    try (Workers workers = new Workers(threads)) {
      // Growth draws no samples, so nothing that it starts from may depend on the seed.
      RowKeys keys =
          new RowKeys(input, layout.hasGaps(), layout.isSpatial() ? 0 : options.seed(), workers);
      RowSample sample = keys.draw(CoarseToFine.firstSize(options), RowKeys.NONE_EXCLUDED, workers);
      if (sample.rows().length == 0) {
        return withoutUsableRows(input.count());
      }
      Problem problem = Problem.of(input, request.specs(), options, sample.rows(), workers, budget);
      if (!problem.geometry().surfaces().isEmpty() && options.energy() == EnergyType.ADAPTIVE) {
        return SurveyedFit.fit(problem, keys, sample, request.start(), observer);
      }
      return new CoarseToFine(problem, keys, observer).run(sample, request.start());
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

package org.progx.bench.tune;

import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.progx.Backend;
import org.progx.PointSet;
import org.progx.Segmentation;
import org.progx.internal.engine.EnergyType;
import org.progx.internal.engine.Engine;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Request;
import org.progx.internal.models.Defaults;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.Tuning;
import org.progx.internal.result.StoredSegmentation;

/** An input, the classes to fit to it with no option set, and how wrong a result is. */
final class TuningScene {
  /**
   * A fit is stopped, and its answer so far is scored, after this many times the work that it takes
   * with the shipped defaults. Bad constants could otherwise find thousands of instances.
   */
  private static final int MOST_WORK = 10;

  private final Engine engine;
  private final List<ModelSpec> specs;
  private final Input input;
  private final ToDoubleFunction<Segmentation<?>> error;
  private final long mostWork;

  /**
   * Counts how often an engine asks whether to stop: unlike time, that is the same in every run.
   */
  private static final class WorkLimit implements Observer {
    private final long most;
    private long done;

    WorkLimit(long most) {
      this.most = most;
    }

    @Override
    public boolean cancelled() {
      return ++done > most;
    }
  }

  /** The classes are of one family, and the error is from 0 to 1. */
  TuningScene(
      Engine engine,
      List<ModelSpec> specs,
      PointSet points,
      ToDoubleFunction<Segmentation<?>> error) {
    this.engine = engine;
    this.specs = specs;
    this.error = error;
    input = new Input(points.toArray(), null, points.size(), points.dimension());
    WorkLimit usual = new WorkLimit(Long.MAX_VALUE);
    fit(Defaults.SHIPPED.of(specs.get(0).builtIn().family()), 0, usual);
    mostWork = MOST_WORK * usual.done;
  }

  int rows() {
    return input.count();
  }

  double error(Tuning tuning, long seed) {
    return error.applyAsDouble(fit(tuning, seed));
  }

  Segmentation<?> fit(Tuning tuning, long seed) {
    return fit(tuning, seed, new WorkLimit(mostWork));
  }

  private Segmentation<?> fit(Tuning tuning, long seed, WorkLimit limit) {
    Options options =
        new Options(
            /* threshold= */ 0,
            /* minSupport= */ 0,
            /* maxInstances= */ Integer.MAX_VALUE,
            /* confidence= */ 0.95,
            /* spatialCoherence= */ 1,
            /* separatePieces= */ false,
            EnergyType.ADAPTIVE,
            /* edgeWeight= */ 0,
            /* labelCost= */ 0,
            seed,
            /* threads= */ 1,
            /* timeLimitNanos= */ Long.MAX_VALUE,
            tuning);
    var result = engine.fit(new Request(input, specs, options, List.of()), limit);
    return StoredSegmentation.of(result, specs, input, Backend.AUTO, Duration.ZERO);
  }
}

package org.progx;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Engine;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Request;
import org.progx.internal.engine.Result;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.result.StartingInstances;
import org.progx.internal.result.StoredSegmentation;
import org.progx.internal.result.StoredSnapshot;

/** One call of an engine, watched on the caller's behalf. */
final class Fit<M> implements Observer {
  private final List<ModelSpec> specs;
  private final Input input;
  private final Settings settings;
  private final Backend backend;
  private final @Nullable Consumer<? super Snapshot<M>> listener;
  private final AtomicBoolean stopped = new AtomicBoolean();
  private final long startNanos = System.nanoTime();
  private @Nullable Throwable listenerFailure;

  Fit(
      List<ModelSpec> specs,
      PointSet points,
      Settings settings,
      Backend backend,
      @Nullable Consumer<? super Snapshot<M>> listener) {
    this.specs = specs;
    input =
        new Input(
            points.sharedCoordinates(),
            points.sharedNormals(),
            points.size(),
            points.dimension(),
            points);
    this.settings = settings;
    this.backend = backend;
    this.listener = listener;
  }

  Segmentation<M> run(Engine engine, List<? extends Instance<?>> previous) {
    var start = StartingInstances.of(previous, specs, input.dimension());
    int threads = CoreBudget.SHARED.claim(settings.threads, input.count());
    Result result;
    try {
      Options options = settings.toOptions(threads, spentNanos());
      result = engine.fit(new Request(input, specs, options, start), this);
    } finally {
      CoreBudget.SHARED.release(threads);
    }
    if (listenerFailure != null) {
      Fit.<RuntimeException>rethrow(listenerFailure);
    }
    return store(result);
  }

  @Override
  public boolean cancelled() {
    return stopped.get() || Thread.currentThread().isInterrupted();
  }

  @Override
  public boolean wantsSnapshots() {
    return listener != null && !stopped.get();
  }

  @Override
  public void onSnapshot(Result snapshot) {
    if (listener == null || stopped.get()) {
      return;
    }
    try {
      listener.accept(new StoredSnapshot<>(store(snapshot), stopped));
    } catch (Throwable failure) {
      // Kept until the engine has returned, so that it never unwinds native frames.
      listenerFailure = failure;
      stopped.set(true);
    }
  }

  private StoredSegmentation<M> store(Result result) {
    return StoredSegmentation.of(result, specs, input, backend, Duration.ofNanos(spentNanos()));
  }

  private long spentNanos() {
    return System.nanoTime() - startNanos;
  }

  @SuppressWarnings("unchecked") // Listeners in Kotlin or Scala throw checked exceptions too.
  private static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}

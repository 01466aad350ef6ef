package org.progx.internal.jni;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.progx.Termination;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Result;

/** The Java end of one fit. {@code result_sender.cpp} calls it by name, on the fit's own thread. */
final class ResultReceiver {
  private final Observer observer;
  private final List<Instance> instances = new ArrayList<>();
  private @Nullable Result result;

  ResultReceiver(Observer observer) {
    this.observer = observer;
  }

  boolean cancelled() {
    return observer.cancelled();
  }

  boolean wantsSnapshots() {
    return observer.wantsSnapshots();
  }

  void addInstance(int spec, double[] parameters, double noise, int support, int predecessor) {
    instances.add(new Instance(spec, parameters, noise, support, predecessor));
  }

  /** Makes a snapshot, or the last result, of the instances added since the previous call. */
  @SuppressWarnings("EnumOrdinal") // The terminations are declared in the order of progx.h.
  void finishResult(
      int[] labels,
      double[] residuals,
      int termination,
      int unseenSupport,
      int skippedRows,
      long[] stageNanos,
      boolean last) {
    Result finished =
        new Result(
            List.copyOf(instances),
            labels,
            residuals,
            Termination.values()[termination],
            unseenSupport,
            skippedRows,
            stageNanos);
    instances.clear();
    if (last) {
      result = finished;
    } else {
      observer.onSnapshot(finished);
    }
  }

  Result result() {
    return Objects.requireNonNull(result);
  }
}

package org.progx.internal.parallel;

import org.progx.Stage;
import org.progx.Termination;
import org.progx.internal.engine.Observer;

/** The time that a fit has left, whether it was cancelled, and where its time went. */
public final class Budget {
  private final long start = System.nanoTime();
  private final long limitNanos;
  private final Observer observer;
  private final long[] stageNanos = new long[Stage.values().length];
  private volatile Termination reason = Termination.RUNNING;
  private Stage stage = Stage.PREPARATION;
  private long stageStart;

  public Budget(long limitNanos, Observer observer) {
    this.limitNanos = limitNanos;
    this.observer = observer;
  }

  /** On the caller's thread. */
  public boolean spent() {
    return spent(0);
  }

  /** Whether to stop; once true, it stays so. Only worker 0, the caller, asks the observer. */
  public boolean spent(int worker) {
    if (reason == Termination.RUNNING) {
      if (worker == 0 && observer.cancelled()) {
        reason = Termination.CANCELLED;
      } else if (elapsedNanos() >= limitNanos) {
        reason = Termination.TIME_LIMIT;
      }
    }
    return reason != Termination.RUNNING;
  }

  /** RUNNING until {@link #spent} has been true. */
  public Termination reason() {
    return reason;
  }

  /** Charges the time since the last call to the stage that it named. */
  @SuppressWarnings("EnumOrdinal") // A result lists the times in the order of the stages.
  public void enter(Stage next) {
    long now = elapsedNanos();
    stageNanos[stage.ordinal()] += now - stageStart;
    stageStart = now;
    stage = next;
  }

  public long[] stageNanos() {
    enter(stage);
    return stageNanos.clone();
  }

  private long elapsedNanos() {
    return System.nanoTime() - start;
  }
}

package org.progx.internal.result;

import java.util.concurrent.atomic.AtomicBoolean;
import org.progx.Snapshot;

/** A result, and the flag that stops the fit that it came from. */
public final class StoredSnapshot<M> extends StoredSegmentation<M> implements Snapshot<M> {
  private static final long serialVersionUID = 1;

  private final AtomicBoolean stopped;

  public StoredSnapshot(StoredSegmentation<M> answer, AtomicBoolean stopped) {
    super(answer);
    this.stopped = stopped;
  }

  @Override
  public void stop() {
    stopped.set(true);
  }
}

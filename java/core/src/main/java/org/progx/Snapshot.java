package org.progx;

import org.progx.internal.result.StoredSnapshot;

/**
 * The answer so far of a fit that is still running. It is a whole result, which may be kept.
 *
 * @param <M> the model of an instance
 */
public sealed interface Snapshot<M> extends Segmentation<M> permits StoredSnapshot {
  /**
   * Asks the fit to return its answer so far, as {@link Termination#CANCELLED}. Any thread may call
   * this; once the fit has ended it does nothing.
   */
  void stop();
}

package org.progx.internal.engine;

/** Watches a fit. It is called on the caller's thread only, and the API's own never throws. */
public interface Observer {
  /** Never cancels, and wants no snapshots. */
  Observer NONE = new Observer() {};

  /** Polled often. Once true, the fit returns its answer so far. */
  default boolean cancelled() {
    return false;
  }

  /** A snapshot costs a pass over the input, so none is made unless it is wanted. */
  default boolean wantsSnapshots() {
    return false;
  }

  default void onSnapshot(Result snapshot) {}
}

package org.progx;

/** Why a fit ended. The result is usable whatever the reason. */
public enum Termination {
  /** It has not ended: this is a {@link Snapshot}. */
  RUNNING,
  /** Nothing more is likely to be found; see {@link Segmentation#unseenSupport()}. */
  CONVERGED,
  /** It reached {@link ProgressiveX#maxInstances}. */
  INSTANCE_LIMIT,
  /** It reached {@link ProgressiveX#timeLimit}. */
  TIME_LIMIT,
  /** The thread was interrupted, or a listener called {@link Snapshot#stop()}. */
  CANCELLED,
  /** There are not enough distinct, finite rows for one instance. */
  TOO_FEW_POINTS,
  /** No sample determined a model within the bounds, as when planes are fitted to a line. */
  DEGENERATE
}

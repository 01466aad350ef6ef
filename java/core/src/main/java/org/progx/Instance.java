package org.progx;

import java.io.Serializable;
import org.progx.internal.result.StoredInstance;

/**
 * One structure that a fit found, and the rows that belong to it.
 *
 * @param <M> its model
 */
public sealed interface Instance<M> extends Serializable permits StoredInstance {
  /** Returns the label of its rows: 1 for the largest instance, 2 for the next, and so on. */
  int label();

  /** Returns its parameters, in the frame and units of the input. */
  M model();

  /** Returns the number of its rows. */
  int support();

  /** Returns the indices of its rows, ascending. Each call makes a new array from the labels. */
  int[] inliers();

  /** Returns the estimated noise of its rows in one direction, in the units of the residual. */
  double noise();

  /**
   * Returns the label that it had in the result given to {@link ProgressiveX#fitFrom}, or 0 if it
   * is new.
   */
  int previousLabel();
}

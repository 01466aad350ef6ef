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

  /**
   * Returns the standard deviation of its rows' residuals in one direction, in the units that
   * {@link Models} states. Residuals over six times their median are left out. Where a residual has
   * two directions, as a homography's has, its root mean square is √2 times this.
   */
  double noise();

  /**
   * Returns the label that it had in the result given to {@link ProgressiveX#fitFrom}, or 0 if it
   * is new.
   */
  int previousLabel();
}

package org.progx;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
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
   * Returns the share of its shape that its rows cover, from 0 to 1: of a circle's circumference, a
   * line's length between its ends, the turn round a cylinder's axis, a sphere's surface, or the
   * area of a plane's {@link #outline()}. A gap counts as covered unless it is several times as
   * wide as is usual between these rows, so sparse rows can cover a whole shape.
   *
   * <p>It is empty for the other classes, and for a stored result that has none.
   */
  default OptionalDouble coverage() {
    return OptionalDouble.empty();
  }

  /**
   * Returns the corners of the convex hull of a plane's rows, projected onto the plane. They run
   * counter-clockwise, seen from the side that the normal points to, and the first is not repeated.
   *
   * <p>It is empty for the other classes, and for a stored result that has none.
   */
  default List<Vector3> outline() {
    return List.of();
  }

  /**
   * Returns the label that it had in the result given to {@link ProgressiveX#fitFrom}, or 0 if it
   * is new.
   */
  int previousLabel();
}

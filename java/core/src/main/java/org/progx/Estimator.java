package org.progx;

import java.io.Serializable;
import java.util.List;

/**
 * A model class of your own: how to solve, score and refit it. Hand it to {@link Models#custom}.
 *
 * <p>Every method sees the point set that was given to the fit, in its own frame and units, and
 * indices of finite rows in it. The arrays are lent for the call only. Methods may be called from
 * several threads at once, and must give the same answer for the same arguments. What they throw
 * ends the fit and reaches its caller.
 *
 * @param <P> the kind of input
 * @param <M> the model, an immutable value such as a record
 */
public interface Estimator<P extends PointSet, M> extends Serializable {
  /** Returns the fewest rows that determine a model, from 1 to 64: 2 for a line, 3 for a circle. */
  int sampleSize();

  /**
   * Returns every model through the {@link #sampleSize()} given rows; none if they are degenerate.
   */
  List<M> solve(P points, int[] sample);

  /**
   * Sets {@code residuals[i]} to the distance of row {@code rows[i]} from the model, in the data's
   * units and not squared. Infinity or NaN says that the row cannot belong to the model.
   */
  void residuals(M model, P points, int[] rows, double[] residuals);

  /**
   * Returns the model that minimises the sum of {@code weights[i]} times the squared residual of
   * row {@code rows[i]}, or a step towards it, or {@code model} itself if the rows determine none.
   */
  M refit(M model, P points, int[] rows, double[] weights);

  /**
   * Returns the number of dimensions in which a row can miss the model: 1 for a curve in the plane
   * or a surface in space, 2 for a curve in space or a map between images. The default is 1.
   */
  default int codimension() {
    return 1;
  }
}

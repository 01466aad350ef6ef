package org.progx.internal.models;

import org.progx.internal.engine.Input;
import org.progx.internal.scene.frames.Frame;

/**
 * Where a {@link Frame} keeps only a summary of each row, this gives the answer its exact
 * parameters and residuals. Everything here is in the caller's frame.
 */
public interface ExactGeometry {
  /** The parameters that best fit these inliers, from some that are nearly right. */
  double[] refit(Input inliers, double[] parameters);

  /** Of the usable input row that starts at {@code from}. */
  double residual(double[] parameters, double[] input, int from);

  /** The number of directions whose noise a squared residual adds up. */
  int directions();
}

package org.progx.spark;

import java.io.Serializable;
import org.progx.PointSet;

/**
 * Makes the input of one scene on an executor. It is usually a factory such as {@code Points3::of}.
 *
 * @param <P> the input of the fit
 */
@FunctionalInterface
public interface PointSetFactory<P extends PointSet> extends Serializable {
  /**
   * Returns a point set with the same rows in the same order. Each row holds the coordinate columns
   * in the order in which they were named, with NaN for null.
   */
  P of(double[][] rows);
}

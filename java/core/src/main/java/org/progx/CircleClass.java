package org.progx;

import org.progx.internal.models.ModelSpec;

/** Circles, from {@link Models#circle()}. */
public final class CircleClass extends Shape2Class<Circle> {
  private static final long serialVersionUID = 1;

  CircleClass(ModelSpec spec) {
    super(spec);
  }

  /**
   * Returns the circles whose radius is in a range, in the data's units. It may end at infinity.
   */
  public CircleClass radiusBetween(double min, double max) {
    return new CircleClass(boundRadius(min, max));
  }

  /**
   * Returns the circles whose inliers cover at least a share of their circumference, from 0 to 1,
   * as {@link Instance#coverage()} measures it. The rows of a circle that has less are outliers.
   */
  public CircleClass minCoverage(double share) {
    return new CircleClass(boundCoverage(share));
  }
}

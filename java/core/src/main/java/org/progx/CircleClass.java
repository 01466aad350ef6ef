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
}

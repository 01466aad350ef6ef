package org.progx;

import org.progx.internal.models.ModelSpec;

/** Spheres, from {@link Models#sphere()}. */
public final class SphereClass extends Shape3Class<Sphere> {
  private static final long serialVersionUID = 1;

  SphereClass(ModelSpec spec) {
    super(spec);
  }

  /**
   * Returns the spheres whose radius is in a range, in the data's units. It may end at infinity.
   */
  public SphereClass radiusBetween(double min, double max) {
    return new SphereClass(boundRadius(min, max));
  }
}

package org.progx;

import org.progx.internal.models.ModelSpec;

/** Planes, from {@link Models#plane()}. */
public final class PlaneClass extends Shape3Class<Plane> {
  private static final long serialVersionUID = 1;

  PlaneClass(ModelSpec spec) {
    super(spec);
  }

  /** Returns the planes whose normal is within 0 to 90 degrees of a direction or its opposite. */
  public PlaneClass normalWithin(Vector3 direction, double degrees) {
    return new PlaneClass(boundDirection(direction, degrees));
  }
}

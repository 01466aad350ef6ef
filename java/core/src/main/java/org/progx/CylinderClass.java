package org.progx;

import org.progx.internal.models.ModelSpec;

/** Cylinders, from {@link Models#cylinder()}. */
public final class CylinderClass extends Shape3Class<Cylinder> {
  private static final long serialVersionUID = 1;

  CylinderClass(ModelSpec spec) {
    super(spec);
  }

  /**
   * Returns the cylinders whose radius is in a range, in the data's units. It may end at infinity.
   */
  public CylinderClass radiusBetween(double min, double max) {
    return new CylinderClass(boundRadius(min, max));
  }

  /** Returns the cylinders whose axis is within 0 to 90 degrees of a direction or its opposite. */
  public CylinderClass axisWithin(Vector3 direction, double degrees) {
    return new CylinderClass(boundDirection(direction, degrees));
  }
}

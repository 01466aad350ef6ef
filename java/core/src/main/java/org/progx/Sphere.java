package org.progx;

import org.progx.internal.result.Decimals;

/**
 * A sphere.
 *
 * @param center the centre
 * @param radius the radius, in the data's units
 */
public record Sphere(Vector3 center, double radius) implements Shape3 {
  @Override
  public double distance(double x, double y, double z) {
    return Math.abs(new Vector3(x, y, z).minus(center).length() - radius);
  }

  @Override
  public String toString() {
    return "Sphere[center=" + center + ", radius=" + Decimals.of(radius) + "]";
  }
}

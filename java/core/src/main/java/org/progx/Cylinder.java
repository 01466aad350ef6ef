package org.progx;

import org.progx.internal.result.Decimals;

/**
 * A circular cylinder, and the stretch of its axis that its inliers cover.
 *
 * @param start one end of that stretch
 * @param end the other end
 * @param radius the radius, in the data's units
 */
public record Cylinder(Vector3 start, Vector3 end, double radius) implements Shape3 {
  /** Returns the unit vector from start to end. */
  public Vector3 axis() {
    return end.minus(start).normalized();
  }

  /** Returns the distance from start to end, in the data's units. */
  public double length() {
    return end.minus(start).length();
  }

  @Override
  public double distance(double x, double y, double z) {
    return Math.abs(new Vector3(x, y, z).minus(start).cross(axis()).length() - radius);
  }

  @Override
  public String toString() {
    return "Cylinder[start=" + start + ", end=" + end + ", radius=" + Decimals.of(radius) + "]";
  }
}

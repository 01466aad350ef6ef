package org.progx;

import org.progx.internal.result.Decimals;

/**
 * A circle.
 *
 * @param center the centre
 * @param radius the radius, in the data's units
 */
public record Circle(Vector2 center, double radius) implements Shape2 {
  @Override
  public double distance(double x, double y) {
    return Math.abs(new Vector2(x, y).minus(center).length() - radius);
  }

  @Override
  public String toString() {
    return "Circle[center=" + center + ", radius=" + Decimals.of(radius) + "]";
  }
}

package org.progx;

/**
 * A line, and the stretch of it that its inliers cover.
 *
 * @param start one end of that stretch
 * @param end the other end
 */
public record Line(Vector2 start, Vector2 end) implements Shape2 {
  /** Returns the unit vector from start to end. */
  public Vector2 direction() {
    return end.minus(start).normalized();
  }

  /** Returns the unit normal: the direction turned a quarter turn from +x towards +y. */
  public Vector2 normal() {
    Vector2 direction = direction();
    return new Vector2(-direction.y(), direction.x());
  }

  /** Returns the distance from start to end, in the data's units. */
  public double length() {
    return end.minus(start).length();
  }

  @Override
  public double distance(double x, double y) {
    return Math.abs(normal().dot(new Vector2(x, y).minus(start)));
  }
}

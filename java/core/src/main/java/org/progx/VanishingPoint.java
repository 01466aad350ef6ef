package org.progx;

import java.util.Optional;

/**
 * The point of an image where lines that are parallel in space meet.
 *
 * @param point homogeneous pixel coordinates (x, y, w) of unit length; w is 0 at infinity
 */
public record VanishingPoint(Vector3 point) implements Model {
  /** Returns the position in pixels, or nothing for a point at infinity. */
  public Optional<Vector2> position() {
    Vector2 position = new Vector2(point.x() / point.z(), point.y() / point.z());
    return Double.isFinite(position.length()) ? Optional.of(position) : Optional.empty();
  }

  /** Returns the unit direction of the parallel lines in the camera's frame, up to sign. */
  public Vector3 direction(Intrinsics camera) {
    return camera.matrix().inverse().times(point).normalized();
  }

  /**
   * Returns the distance in pixels of a segment's ends from the line through its midpoint and this
   * point.
   */
  public double distance(double x1, double y1, double x2, double y2) {
    Vector2 middle = new Vector2((x1 + x2) / 2, (y1 + y2) / 2);
    Vector2 towards = new Vector2(point.x(), point.y()).minus(middle.times(point.z())).normalized();
    return Math.abs(towards.x() * (y2 - y1) - towards.y() * (x2 - x1)) / 2;
  }
}

package org.progx;

/** A curve in the plane, fitted to {@link Points2}. */
public sealed interface Shape2 extends Model permits Line, Circle {
  /** Returns the distance from a point to the unbounded curve, in the data's units. */
  double distance(double x, double y);

  /** Returns the distance from a point to the unbounded curve, in the data's units. */
  default double distance(Vector2 point) {
    return distance(point.x(), point.y());
  }
}

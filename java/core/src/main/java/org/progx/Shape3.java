package org.progx;

/** A surface in space, fitted to {@link Points3}. */
public sealed interface Shape3 extends Model permits Plane, Sphere, Cylinder {
  /** Returns the distance from a point to the unbounded surface, in the data's units. */
  double distance(double x, double y, double z);

  /** Returns the distance from a point to the unbounded surface, in the data's units. */
  default double distance(Vector3 point) {
    return distance(point.x(), point.y(), point.z());
  }
}

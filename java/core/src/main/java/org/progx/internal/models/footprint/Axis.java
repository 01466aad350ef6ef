package org.progx.internal.models.footprint;

import org.progx.Vector3;

/** A coordinate in space: the dot product of a direction with the offset from an origin. */
record Axis(double x, double y, double z, double dx, double dy, double dz) {
  Axis(Vector3 origin, Vector3 direction) {
    this(origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z());
  }

  /** Of the point whose three coordinates start there. */
  double of(double[] coordinates, int start) {
    return (coordinates[start] - x) * dx
        + (coordinates[start + 1] - y) * dy
        + (coordinates[start + 2] - z) * dz;
  }

  /** Some unit vector at right angles to a unit vector. */
  static Vector3 perpendicular(Vector3 unit) {
    return unit.cross(Math.abs(unit.z()) < 0.5 ? new Vector3(0, 0, 1) : new Vector3(0, 1, 0))
        .normalized();
  }
}

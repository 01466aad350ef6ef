package org.progx.cli.demo;

import java.util.List;
import org.progx.Vector3;

/** A rectangle, spanned by two edges from a corner. Its front is where u turns left to v. */
record Face(Vector3 corner, Vector3 u, Vector3 v) {
  /** Share of a line of sight, next to its end, in which the end's own face does not block it. */
  private static final double CLEARANCE = 1e-6;

  /** Both shares run from 0 to 1. */
  Vector3 at(double alongU, double alongV) {
    return corner.plus(u.times(alongU)).plus(v.times(alongV));
  }

  List<Vector3> corners() {
    return List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1));
  }

  Vector3 normal() {
    return u.cross(v).normalized();
  }

  boolean blocks(Vector3 eye, Vector3 point) {
    Vector3 sight = point.minus(eye);
    double share = corner.minus(eye).dot(normal()) / sight.dot(normal());
    Vector3 hit = eye.plus(sight.times(share)).minus(corner);
    return share > 0 && share < 1 - CLEARANCE && isWithin(hit, u) && isWithin(hit, v);
  }

  private static boolean isWithin(Vector3 offset, Vector3 edge) {
    return offset.dot(edge) >= 0 && offset.dot(edge) <= edge.dot(edge);
  }
}

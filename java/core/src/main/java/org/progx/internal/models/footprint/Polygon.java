package org.progx.internal.models.footprint;

import java.util.List;
import org.progx.Vector2;

/** A convex polygon, counter-clockwise. With under three corners it is a segment or a point. */
record Polygon(List<Vector2> corners) {
  static final Polygon UNIT_SQUARE =
      new Polygon(
          List.of(new Vector2(0, 0), new Vector2(1, 0), new Vector2(1, 1), new Vector2(0, 1)));

  /** Twice the area of a triangle; positive if it is counter-clockwise. */
  static double turn(Vector2 a, Vector2 b, Vector2 c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }

  /** The index may be up to one round out of range. */
  Vector2 corner(int index) {
    int size = corners.size();
    return corners.get(index < 0 ? index + size : index >= size ? index - size : index);
  }

  double area() {
    double twice = 0;
    for (int i = 2; i < corners.size(); i++) {
      twice += turn(corner(0), corner(i - 1), corner(i));
    }
    return twice / 2;
  }

  Vector2 longestEdge() {
    Vector2 longest = new Vector2(0, 0);
    for (int i = 0; i < corners.size(); i++) {
      Vector2 edge = corner(i + 1).minus(corner(i));
      longest = edge.dot(edge) > longest.dot(longest) ? edge : longest;
    }
    return longest;
  }

  /** The greatest dot product of a direction with a corner. */
  double reach(Vector2 direction) {
    double reach = Double.NEGATIVE_INFINITY;
    for (Vector2 corner : corners) {
      reach = Math.max(reach, corner.dot(direction));
    }
    return reach;
  }

  /** The least and the greatest x at a height; the first is greater if the polygon is not there. */
  double[] spanAt(double y) {
    double[] span = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    Vector2 from = corner(-1);
    for (Vector2 to : corners) {
      if ((from.y() < y) != (to.y() < y)) {
        span[from.y() < y ? 1 : 0] =
            from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
      }
      from = to;
    }
    return span;
  }
}

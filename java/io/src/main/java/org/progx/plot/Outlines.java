package org.progx.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Lines through and around points in the plane. */
final class Outlines {
  static final Point2D GAP = new Point2D.Double(Double.NaN, Double.NaN);

  private Outlines() {}

  /** A line through the points, with a gap at each that is {@link #GAP}. */
  static Path2D polyline(List<Point2D> points) {
    var path = new Path2D.Double();
    boolean joined = false;
    for (Point2D point : points) {
      boolean drawn = !Double.isNaN(point.getX());
      if (drawn && joined) {
        path.lineTo(point.getX(), point.getY());
      } else if (drawn) {
        path.moveTo(point.getX(), point.getY());
      }
      joined = drawn;
    }
    return path;
  }

  static Path2D polygon(List<Point2D> corners) {
    Path2D path = polyline(corners);
    if (!corners.isEmpty()) {
      path.closePath();
    }
    return path;
  }

  /** Lines of no length, which a round pen draws as discs. */
  static Path2D dots(List<Point2D> points) {
    var path = new Path2D.Double();
    points.forEach(point -> path.append(polyline(List.of(point, point)), false));
    return path;
  }

  /** The corners of the convex hull, in order, by Andrew's monotone chain. */
  static List<Point2D> hull(List<Point2D> points) {
    List<Point2D> sorted = new ArrayList<>(points);
    sorted.sort(Comparator.comparingDouble(Point2D::getX).thenComparingDouble(Point2D::getY));
    List<Point2D> corners = chain(sorted);
    Collections.reverse(sorted);
    corners.addAll(chain(sorted));
    return corners;
  }

  /** One side of the hull, without its last corner, which starts the other side. */
  private static List<Point2D> chain(List<Point2D> sorted) {
    List<Point2D> chain = new ArrayList<>();
    for (Point2D point : sorted) {
      while (chain.size() > 1
          && !turnsLeft(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point)) {
        chain.remove(chain.size() - 1);
      }
      chain.add(point);
    }
    return new ArrayList<>(chain.subList(0, Math.max(0, chain.size() - 1)));
  }

  private static boolean turnsLeft(Point2D a, Point2D b, Point2D c) {
    return (b.getX() - a.getX()) * (c.getY() - a.getY())
        > (b.getY() - a.getY()) * (c.getX() - a.getX());
  }
}

package org.progx.plot;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.progx.Cylinder;
import org.progx.Plane;
import org.progx.Sphere;
import org.progx.Vector3;

/** Closed loops that outline a fitted surface. */
final class Wireframe {
  private static final int CIRCLE_CORNERS = 48;

  /** Two unit vectors at right angles, and the point that they start from. */
  private record Basis(Vector3 origin, Vector3 u, Vector3 v) {
    static Basis across(Vector3 direction, Vector3 origin) {
      boolean nearX = Math.abs(direction.x()) > direction.length() / 2;
      Vector3 u = direction.cross(nearX ? new Vector3(0, 1, 0) : new Vector3(1, 0, 0)).normalized();
      return new Basis(origin, u, direction.cross(u).normalized());
    }

    Vector3 at(double a, double b) {
      return origin.plus(u.times(a)).plus(v.times(b));
    }

    Point2D flatten(Vector3 point) {
      return new Point2D.Double(point.minus(origin).dot(u), point.minus(origin).dot(v));
    }

    List<Vector3> circle(double radius) {
      return IntStream.range(0, CIRCLE_CORNERS)
          .mapToDouble(i -> 2 * Math.PI * i / CIRCLE_CORNERS)
          .mapToObj(angle -> at(radius * Math.cos(angle), radius * Math.sin(angle)))
          .toList();
    }
  }

  private Wireframe() {}

  /**
   * A plane's convex hull, a sphere's great circles, or a cylinder's ends and four of its sides.
   */
  static List<List<Vector3>> of(Object model, List<Vector3> inliers) {
    if (model instanceof Plane plane) {
      var basis = Basis.across(plane.normal(), plane.centroid());
      List<Point2D> hull = Outlines.hull(inliers.stream().map(basis::flatten).toList());
      return List.of(hull.stream().map(corner -> basis.at(corner.getX(), corner.getY())).toList());
    }
    if (model instanceof Sphere sphere) {
      return List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)).stream()
          .map(axis -> Basis.across(axis, sphere.center()).circle(sphere.radius()))
          .toList();
    }
    return model instanceof Cylinder cylinder && cylinder.length() > 0 ? of(cylinder) : List.of();
  }

  private static List<List<Vector3>> of(Cylinder cylinder) {
    List<Vector3> start = Basis.across(cylinder.axis(), cylinder.start()).circle(cylinder.radius());
    List<Vector3> end = Basis.across(cylinder.axis(), cylinder.end()).circle(cylinder.radius());
    List<List<Vector3>> loops = new ArrayList<>(List.of(start, end));
    for (int corner = 0; corner < CIRCLE_CORNERS; corner += CIRCLE_CORNERS / 4) {
      loops.add(List.of(start.get(corner), end.get(corner)));
    }
    return loops;
  }
}

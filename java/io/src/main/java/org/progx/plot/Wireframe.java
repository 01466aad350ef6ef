package org.progx.plot;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.progx.Cylinder;
import org.progx.Instance;
import org.progx.Plane;
import org.progx.Sphere;
import org.progx.Vector3;

/** Edges that outline the part of a fitted surface where its points are. */
final class Wireframe {
  private static final int CIRCLE_CORNERS = 96;
  private static final int SIDES = 4;

  /** Share of a sphere's radius within which a point counts as near a great circle. */
  private static final double BAND = 0.3;

  /** A plane that covers less of its outline lies in patches, or has strays that stretch it. */
  private static final double FILLED = 0.85;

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

    Vector3 onCircle(double radius, int corner) {
      double angle = 2 * Math.PI * corner / CIRCLE_CORNERS;
      return at(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    Edge chord(double radius, int sector) {
      return new Edge(onCircle(radius, sector), onCircle(radius, sector + 1));
    }
  }

  record Edge(Vector3 from, Vector3 to) {}

  private Wireframe() {}

  /** The instance's own outline if its rows fill it, and else as {@link #of}. */
  static List<Edge> around(Instance<?> instance, List<Vector3> inliers) {
    return !instance.outline().isEmpty() && instance.coverage().orElse(0) >= FILLED
        ? loop(instance.outline())
        : of(instance.model(), inliers);
  }

  /**
   * The hulls of a plane's patches, a sphere's great circles, or a cylinder's ends and some of its
   * sides.
   */
  static List<Edge> of(Object model, List<Vector3> inliers) {
    if (model instanceof Plane plane) {
      return hulls(Basis.across(plane.normal(), plane.centroid()), inliers);
    }
    if (model instanceof Sphere sphere) {
      return greatCircles(sphere, inliers);
    }
    return model instanceof Cylinder cylinder && cylinder.length() > 0
        ? cage(cylinder, inliers)
        : List.of();
  }

  private static List<Edge> hulls(Basis plane, List<Vector3> inliers) {
    List<Edge> edges = new ArrayList<>();
    for (List<Point2D> patch : Patches.of(inliers.stream().map(plane::flatten).toList())) {
      List<Vector3> corners =
          Outlines.hull(patch).stream()
              .map(corner -> plane.at(corner.getX(), corner.getY()))
              .toList();
      edges.addAll(loop(corners));
    }
    return edges;
  }

  private static List<Edge> loop(List<Vector3> corners) {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Edge(corners.get(i), corners.get((i + 1) % corners.size())))
        .toList();
  }

  private static List<Edge> greatCircles(Sphere sphere, List<Vector3> inliers) {
    List<Edge> edges = new ArrayList<>();
    for (var axis : List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1))) {
      var basis = Basis.across(axis, sphere.center());
      List<Vector3> near =
          inliers.stream()
              .filter(p -> Math.abs(p.minus(basis.origin).dot(axis)) < BAND * sphere.radius())
              .toList();
      sectors(basis, near).forEach(sector -> edges.add(basis.chord(sphere.radius(), sector)));
    }
    return edges;
  }

  private static List<Edge> cage(Cylinder cylinder, List<Vector3> inliers) {
    var base = Basis.across(cylinder.axis(), cylinder.start());
    Vector3 along = cylinder.end().minus(cylinder.start());
    List<Edge> edges = new ArrayList<>();
    for (int sector : sectors(base, inliers).toArray()) {
      Edge chord = base.chord(cylinder.radius(), sector);
      edges.add(chord);
      edges.add(new Edge(chord.from.plus(along), chord.to.plus(along)));
      if (sector % (CIRCLE_CORNERS / SIDES) == 0) {
        edges.add(new Edge(chord.from, chord.from.plus(along)));
      }
    }
    return edges;
  }

  /** The sectors of a circle that hold a point, or lie next to one that does. */
  private static IntStream sectors(Basis circle, List<Vector3> points) {
    var sectors = new BitSet();
    for (Vector3 point : points) {
      Point2D flat = circle.flatten(point);
      double turns = Math.atan2(flat.getY(), flat.getX()) / (2 * Math.PI);
      for (int step = -1; step <= 1; step++) {
        sectors.set(Math.floorMod((int) Math.floor(turns * CIRCLE_CORNERS) + step, CIRCLE_CORNERS));
      }
    }
    return sectors.stream();
  }
}

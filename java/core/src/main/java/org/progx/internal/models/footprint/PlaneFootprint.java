package org.progx.internal.models.footprint;

import java.util.List;
import org.progx.Plane;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.internal.result.Footprint;

/** The convex hull of a plane's inliers, and the share of it that they cover. */
final class PlaneFootprint {
  /** Of n inliers, the hull of about this many times √n rules out most of the others. */
  private static final double SCREENING_ROOTS = 4;

  private final Inliers inliers;
  private final Vector3 origin;
  private final Vector3 right;
  private final Vector3 up;

  private PlaneFootprint(Plane plane, Inliers inliers) {
    this.inliers = inliers;
    origin = plane.centroid();
    right = Axis.perpendicular(plane.normal());
    up = plane.normal().cross(right);
  }

  static Footprint of(Plane plane, Inliers inliers) {
    return new PlaneFootprint(plane, inliers).measure();
  }

  private Footprint measure() {
    int stride = 1 + (int) (Math.sqrt(inliers.size()) / SCREENING_ROOTS);
    Polygon hull = hull(1, Screen.within(hull(stride, Screen.NONE)));
    List<Vector3> outline =
        hull.corners().stream().map(corner -> origin.plus(inSpace(corner))).toList();
    return new Footprint(hull.area() > 0 ? coverage(hull) : 0, outline);
  }

  private Polygon hull(int stride, Screen screen) {
    Axis u = new Axis(origin, right);
    Axis v = new Axis(origin, up);
    double[] coordinates = inliers.coordinates();
    ConvexHull hull = new ConvexHull();
    for (int i = 0; i < inliers.size(); i += stride) {
      int start = inliers.start(i);
      double x = u.of(coordinates, start);
      double y = v.of(coordinates, start);
      if (!screen.hides(x, y)) {
        hull.add(x, y);
      }
    }
    return hull.polygon();
  }

  /** Measured in the box along the hull's longest edge, which a narrow hull fills too. */
  private double coverage(Polygon hull) {
    Vector2 along = hull.longestEdge().normalized();
    Vector2 across = new Vector2(-along.y(), along.x());
    double length = hull.reach(along) + hull.reach(along.times(-1));
    double breadth = hull.reach(across) + hull.reach(across.times(-1));
    Vector2 corner =
        along.times(hull.reach(along) - length).plus(across.times(hull.reach(across) - breadth));
    Vector2 perLength = along.times(1 / length);
    Vector2 perBreadth = across.times(1 / breadth);
    Axis u = new Axis(origin.plus(inSpace(corner)), inSpace(perLength));
    Axis v = new Axis(origin.plus(inSpace(corner)), inSpace(perBreadth));
    double[] coordinates = inliers.coordinates();
    AreaCoverage covered = new AreaCoverage(inliers.size());
    for (int i = 0; i < inliers.size(); i++) {
      int start = inliers.start(i);
      covered.add(u.of(coordinates, start), v.of(coordinates, start));
    }
    List<Vector2> inBox =
        hull.corners().stream()
            .map(each -> each.minus(corner))
            .map(each -> new Vector2(each.dot(perLength), each.dot(perBreadth)))
            .toList();
    return covered.of(new Polygon(inBox), length / breadth);
  }

  private Vector3 inSpace(Vector2 onPlane) {
    return right.times(onPlane.x()).plus(up.times(onPlane.y()));
  }
}

package org.progx.internal.models.footprint;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.Plane;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.internal.engine.Input;
import org.progx.internal.result.Footprint;

/** The convex hull of a plane's inliers, and the share of it that they cover. */
final class PlaneFootprint {
  /** Among more planes, shuffled rows would each wait for their plane to come from memory. */
  private static final int CACHED_PLANES = 1000;

  private static final int GROUPED_ROWS = 1 << 19;

  private final InlierSample sample;
  private final Vector3 origin;
  private final Vector3 right;
  private final Vector3 up;
  private final Axis u;
  private final Axis v;
  private final Screen screen;
  private final ConvexHull candidates = new ConvexHull();

  /** The sample's hull rules out most of the other inliers as corners. */
  PlaneFootprint(Plane plane, InlierSample sample) {
    this.sample = sample;
    origin = plane.centroid();
    right = Axis.perpendicular(plane.normal());
    up = plane.normal().cross(right);
    u = new Axis(origin, right);
    v = new Axis(origin, up);
    ConvexHull inner = new ConvexHull();
    for (int i = 0; i < sample.size(); i++) {
      inner.add(
          u.of(sample.coordinates(), sample.start(i)), v.of(sample.coordinates(), sample.start(i)));
    }
    screen = Screen.within(inner.polygon());
  }

  /** Gives each row to the plane of its label, if there is one. */
  static void enclose(@Nullable PlaneFootprint[] byLabel, Input input, int[] labels) {
    if (byLabel.length > CACHED_PLANES) {
      for (int first = 0; first < labels.length; first += GROUPED_ROWS) {
        encloseGrouped(
            byLabel,
            input,
            Arrays.copyOfRange(labels, first, Math.min(first + GROUPED_ROWS, labels.length)),
            first);
      }
      return;
    }
    for (int row = 0; row < labels.length; row++) {
      PlaneFootprint plane = byLabel[labels[row]];
      if (plane != null) {
        plane.add(input.coordinates(), row * input.dimension());
      }
    }
  }

  /** The same for a block of rows, which are first sorted by label. */
  private static void encloseGrouped(
      @Nullable PlaneFootprint[] byLabel, Input input, int[] labels, int firstRow) {
    int[] next = new int[byLabel.length + 1];
    for (int label : labels) {
      next[label + 1] += 3;
    }
    for (int label = 1; label < next.length; label++) {
      next[label] += next[label - 1];
    }
    double[] coordinates = input.coordinates();
    double[] grouped = new double[3 * labels.length];
    for (int i = 0; i < labels.length; i++) {
      int start = (firstRow + i) * input.dimension();
      int place = next[labels[i]];
      next[labels[i]] = place + 3;
      for (int axis = 0; axis < 3; axis++) {
        grouped[place + axis] = coordinates[start + axis];
      }
    }
    for (int label = 1; label < byLabel.length; label++) {
      PlaneFootprint plane = byLabel[label];
      for (int start = next[label - 1]; plane != null && start < next[label]; start += 3) {
        plane.add(grouped, start);
      }
    }
  }

  /** Once all the inliers have been enclosed. */
  Footprint measure() {
    Polygon hull = candidates.polygon();
    List<Vector3> outline =
        hull.corners().stream().map(corner -> origin.plus(inSpace(corner))).toList();
    return new Footprint(hull.area() > 0 ? coverage(hull) : 0, outline);
  }

  private void add(double[] coordinates, int start) {
    double x = u.of(coordinates, start);
    double y = v.of(coordinates, start);
    if (!screen.hides(x, y)) {
      candidates.add(x, y);
    }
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
    Axis lengthwise = new Axis(origin.plus(inSpace(corner)), inSpace(perLength));
    Axis crosswise = new Axis(origin.plus(inSpace(corner)), inSpace(perBreadth));
    double[] coordinates = sample.coordinates();
    AreaCoverage covered = new AreaCoverage(sample.size());
    for (int i = 0; i < sample.size(); i++) {
      int start = sample.start(i);
      covered.add(lengthwise.of(coordinates, start), crosswise.of(coordinates, start));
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

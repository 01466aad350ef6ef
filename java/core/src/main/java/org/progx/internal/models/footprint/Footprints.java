package org.progx.internal.models.footprint;

import static org.progx.internal.models.algebra.Turn.RADIANS_PER_TURN;
import static org.progx.internal.models.algebra.Turn.turnOf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Line;
import org.progx.Plane;
import org.progx.Sphere;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.internal.engine.Input;
import org.progx.internal.models.shapes.CurveCoverage;
import org.progx.internal.result.Footprint;

/** Measures the instances of a result on all their rows. The order of the rows does not matter. */
public final class Footprints {
  private Footprints() {}

  /**
   * One for each model; label k is model k - 1.
   *
   * @param builtIn by index. A user's class has no footprint, even if its models are our records.
   */
  public static List<Footprint> of(
      List<?> models, IntPredicate builtIn, Input input, int[] labels) {
    if (models.stream().allMatch(model -> measureOf(model) == null)) {
      return Collections.nCopies(models.size(), Footprint.NONE);
    }
    int[] ends = new int[models.size() + 1];
    int[] rows = sortByLabel(labels, ends);
    List<Footprint> footprints = new ArrayList<>();
    for (int index = 0; index < models.size(); index++) {
      int size = ends[index + 1] - ends[index];
      Inliers inliers =
          new Inliers(input.coordinates(), input.dimension(), rows, ends[index], size);
      Function<Inliers, Footprint> measure =
          builtIn.test(index) ? measureOf(models.get(index)) : null;
      footprints.add(measure == null || size == 0 ? Footprint.NONE : measure.apply(inliers));
    }
    return footprints;
  }

  /** Returns the rows, and writes where those of each label end. */
  private static int[] sortByLabel(int[] labels, int[] ends) {
    for (int label : labels) {
      ends[label]++;
    }
    for (int label = 0, start = 0; label < ends.length; label++) {
      int count = ends[label];
      ends[label] = start;
      start += count;
    }
    int[] rows = new int[labels.length];
    for (int row = 0; row < labels.length; row++) {
      rows[ends[labels[row]]++] = row;
    }
    return rows;
  }

  private static @Nullable Function<Inliers, Footprint> measureOf(Object model) {
    if (model instanceof Plane plane) {
      return inliers -> PlaneFootprint.of(plane, inliers);
    }
    if (model instanceof Line line) {
      return inliers -> new Footprint(coverage(line, inliers), List.of());
    }
    if (model instanceof Circle circle) {
      return inliers -> new Footprint(coverage(circle, inliers), List.of());
    }
    if (model instanceof Cylinder cylinder) {
      return inliers -> new Footprint(coverage(cylinder, inliers), List.of());
    }
    if (model instanceof Sphere sphere) {
      return inliers -> new Footprint(coverage(sphere, inliers), List.of());
    }
    return null;
  }

  private static double coverage(Line line, Inliers inliers) {
    Vector2 span = line.end().minus(line.start());
    Vector2 along = span.times(1 / span.dot(span));
    double[] coordinates = inliers.coordinates();
    CurveCoverage covered = new CurveCoverage();
    for (int i = 0; i < inliers.size(); i++) {
      int start = inliers.start(i);
      double x = coordinates[start] - line.start().x();
      double y = coordinates[start + 1] - line.start().y();
      covered.add(x * along.x() + y * along.y(), Math.abs(x * along.y() - y * along.x()));
    }
    return covered.ofStretch();
  }

  private static double coverage(Circle circle, Inliers inliers) {
    Vector2 center = circle.center();
    double[] coordinates = inliers.coordinates();
    CurveCoverage covered = new CurveCoverage();
    for (int i = 0; i < inliers.size(); i++) {
      int start = inliers.start(i);
      covered.addAround(
          coordinates[start] - center.x(), coordinates[start + 1] - center.y(), circle.radius());
    }
    return covered.ofLoop();
  }

  private static double coverage(Cylinder cylinder, Inliers inliers) {
    Vector3 side = Axis.perpendicular(cylinder.axis());
    Axis u = new Axis(cylinder.start(), side);
    Axis v = new Axis(cylinder.start(), cylinder.axis().cross(side));
    double[] coordinates = inliers.coordinates();
    CurveCoverage covered = new CurveCoverage();
    for (int i = 0; i < inliers.size(); i++) {
      int start = inliers.start(i);
      covered.addAround(u.of(coordinates, start), v.of(coordinates, start), cylinder.radius());
    }
    return covered.ofLoop();
  }

  /** Longitude and height map a sphere onto a rectangle, and keep areas. */
  private static double coverage(Sphere sphere, Inliers inliers) {
    Vector3 center = sphere.center();
    double[] coordinates = inliers.coordinates();
    AreaCoverage covered = new AreaCoverage(inliers.size());
    for (int i = 0; i < inliers.size(); i++) {
      int start = inliers.start(i);
      double x = coordinates[start] - center.x();
      double y = coordinates[start + 1] - center.y();
      double z = coordinates[start + 2] - center.z();
      covered.add(turnOf(x, y), 0.5 + 0.5 * z / Math.sqrt(x * x + y * y + z * z));
    }
    return covered.of(Polygon.UNIT_SQUARE, RADIANS_PER_TURN / 2);
  }
}

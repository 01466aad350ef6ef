package org.progx.internal.models.footprint;

import static org.progx.internal.models.algebra.Turn.RADIANS_PER_TURN;
import static org.progx.internal.models.algebra.Turn.turnOf;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Line;
import org.progx.Sphere;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.internal.models.shapes.CurveCoverage;

/** The coverage of the shapes whose parameters give their whole extent. */
final class ShapeCoverage {
  private ShapeCoverage() {}

  /** Null for a model of any other class. */
  static @Nullable ToDoubleFunction<InlierSample> measureOf(Object model) {
    if (model instanceof Line line) {
      return inliers -> of(line, inliers);
    }
    if (model instanceof Circle circle) {
      return inliers -> of(circle, inliers);
    }
    if (model instanceof Cylinder cylinder) {
      return inliers -> of(cylinder, inliers);
    }
    return model instanceof Sphere sphere ? inliers -> of(sphere, inliers) : null;
  }

  private static double of(Line line, InlierSample inliers) {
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

  private static double of(Circle circle, InlierSample inliers) {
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

  private static double of(Cylinder cylinder, InlierSample inliers) {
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
  private static double of(Sphere sphere, InlierSample inliers) {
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

package org.progx.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.progx.Pose;
import org.progx.Vector3;

/** The image points of correspondences, with the object's bounding box in each pose. */
record PosesOverlay(Scene scene) implements FlatChart.Overlay {
  /** Page units. */
  private static final double BOX_WIDTH = 1.5;

  /** The map from one coordinate of a viewing ray to the same coordinate in pixels. */
  private record Affine(double slope, double intercept) {
    static Affine leastSquares(double[] from, double[] to) {
      double fromMean = Arrays.stream(from).sum() / from.length;
      double toMean = Arrays.stream(to).sum() / to.length;
      double covariance = 0;
      double variance = 0;
      for (int i = 0; i < from.length; i++) {
        covariance += (from[i] - fromMean) * (to[i] - toMean);
        variance += (from[i] - fromMean) * (from[i] - fromMean);
      }
      return new Affine(covariance / variance, toMean - fromMean * covariance / variance);
    }

    double at(double value) {
      return slope * value + intercept;
    }
  }

  @Override
  public void draw(Panel panel) {
    panel.markers(scene, label -> scene.positions(label, 0));
    panel.clipped(() -> drawBoxes(panel));
    panel.badges(scene, label -> scene.positions(label, 0));
  }

  private void drawBoxes(Panel panel) {
    for (int label = 1; label <= scene.outlinedCount(); label++) {
      if (scene.model(label) instanceof Pose pose) {
        panel.stroke(scene.style(label), box(label, pose, panel), BOX_WIDTH);
      }
    }
  }

  /** A result does not hold the camera's intrinsics, but a pose and its inliers determine them. */
  private Path2D box(int label, Pose pose, Panel panel) {
    UnaryOperator<Vector3> ray = point -> unitDepth(pose.transform(point));
    List<Vector3> object = scene.vectors(label, 2);
    List<Vector3> rays = object.stream().map(ray).toList();
    List<Point2D> pixels = scene.positions(label, 0);
    Affine u = Affine.leastSquares(values(rays, Vector3::x), values(pixels, Point2D::getX));
    Affine v = Affine.leastSquares(values(rays, Vector3::y), values(pixels, Point2D::getY));
    List<Point2D> corners =
        corners(object).stream().map(ray).map(r -> panel.toPage(u.at(r.x()), v.at(r.y()))).toList();
    var edges = new Path2D.Double();
    for (int from = 0; from < corners.size(); from++) {
      for (int to = 0; to < from; to++) {
        if (Integer.bitCount(from ^ to) == 1) {
          edges.append(Outlines.polyline(List.of(corners.get(from), corners.get(to))), false);
        }
      }
    }
    return edges;
  }

  /** Each bit of a corner's index picks an end of one axis. */
  private static List<Vector3> corners(List<Vector3> points) {
    List<Vector3> corners = new ArrayList<>();
    for (double x : ends(values(points, Vector3::x))) {
      for (double y : ends(values(points, Vector3::y))) {
        for (double z : ends(values(points, Vector3::z))) {
          corners.add(new Vector3(x, y, z));
        }
      }
    }
    return corners;
  }

  private static double[] ends(double[] values) {
    DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
    return new double[] {statistics.getMin(), statistics.getMax()};
  }

  private static Vector3 unitDepth(Vector3 point) {
    return point.times(1 / point.z());
  }

  private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}

package org.progx.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.progx.VanishingPoint;
import org.progx.Vector3;

/** Line segments, with rays from the longest of each instance to its vanishing point. */
record SegmentsOverlay(Scene scene) implements FlatChart.Overlay {
  private static final int RAYS = 8;

  // Page units.
  private static final double SEGMENT_WIDTH = 2.2;
  private static final double RAY_WIDTH = 0.7;
  private static final double POINT_RADIUS = 6;

  @Override
  public void draw(Panel panel) {
    panel.clipped(
        () -> {
          for (int label = 0; label <= scene.instanceCount(); label++) {
            drawSegments(label, panel);
          }
          for (int label = 1; label <= scene.outlinedCount(); label++) {
            if (scene.model(label) instanceof VanishingPoint vanishing) {
              drawRays(label, vanishing.point(), panel);
            }
          }
        });
    panel.badges(scene, this::middlesOfLongest);
  }

  private void drawSegments(int label, Panel panel) {
    var path = new Path2D.Double();
    for (Line2D segment : segments(label)) {
      path.append(
          new Line2D.Double(panel.toPage(segment.getP1()), panel.toPage(segment.getP2())), false);
    }
    panel.stroke(
        scene.style(label), path, label == 0 ? Panel.OUTLIER_SIZE * SEGMENT_WIDTH : SEGMENT_WIDTH);
  }

  /** The point is homogeneous, and may be at infinity: a ray then runs both ways off the panel. */
  private void drawRays(int label, Vector3 point, Panel panel) {
    double across = panel.x().length() + panel.y().length();
    var rays = new Path2D.Double();
    for (Point2D from : middlesOfLongest(label)) {
      double dx = point.x() - point.z() * from.getX();
      double dy = point.y() - point.z() * from.getY();
      double offPanel = across / Math.hypot(dx, dy);
      double ahead = Math.copySign(Math.min(offPanel, Math.abs(1 / point.z())), point.z());
      double behind = point.z() == 0 ? -ahead : 0;
      rays.append(
          new Line2D.Double(
              panel.toPage(from.getX() + behind * dx, from.getY() + behind * dy),
              panel.toPage(from.getX() + ahead * dx, from.getY() + ahead * dy)),
          false);
    }
    panel
        .canvas()
        .stroke(rays, Palette.translucent(Palette.color(scene.style(label)), 0.7), RAY_WIDTH);
    Point2D at = panel.toPage(point.x() / point.z(), point.y() / point.z());
    if (panel.area().contains(at)) {
      panel.canvas().markers(scene.style(label), List.of(at), POINT_RADIUS);
    }
  }

  private List<Point2D> middlesOfLongest(int label) {
    return segments(label).stream()
        .sorted(Comparator.comparing(segment -> -segment.getP1().distance(segment.getP2())))
        .limit(RAYS)
        .<Point2D>map(
            s -> new Point2D.Double((s.getX1() + s.getX2()) / 2, (s.getY1() + s.getY2()) / 2))
        .toList();
  }

  private List<Line2D> segments(int label) {
    return Arrays.stream(scene.rows(label))
        .<Line2D>mapToObj(row -> new Line2D.Double(scene.position(row, 0), scene.position(row, 2)))
        .toList();
  }
}

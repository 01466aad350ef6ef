package org.progx.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.progx.Homography;
import org.progx.Vector2;

/**
 * Two views side by side. Each instance has its convex hull in the first. In the second, a
 * homography has the image of that hull under the model, and any other model the hull there.
 */
record MatchesChart(Scene scene, Backdrop first, Backdrop second) implements Chart {
  /** The gap between the views, as a share of their height. */
  private static final double GAP = 0.04;

  /** Matches of each instance that are joined across the views. All of them would hide the rest. */
  private static final int LINKS = 5;

  @Override
  public double aspect() {
    return first.aspect() + GAP + second.aspect();
  }

  @Override
  public void draw(Canvas canvas, Rectangle2D area) {
    double unit = area.getWidth() / aspect();
    Panel left = first.draw(canvas, part(area, 0, unit * first.aspect()));
    Panel right =
        second.draw(canvas, part(area, unit * (first.aspect() + GAP), unit * second.aspect()));
    left.clipped(() -> drawRegions(left, 0));
    right.clipped(() -> drawRegions(right, 2));
    for (int label = 1; label <= scene.outlinedCount(); label++) {
      canvas.stroke(
          links(label, left, right),
          Palette.translucent(Palette.color(scene.style(label)), 0.7),
          0.7);
    }
    left.markers(scene, label -> scene.positions(label, 0));
    right.markers(scene, label -> scene.positions(label, 2));
    left.badges(scene, label -> scene.positions(label, 0));
    right.badges(scene, label -> scene.positions(label, 2));
  }

  private static Rectangle2D part(Rectangle2D area, double offset, double width) {
    return new Rectangle2D.Double(area.getX() + offset, area.getY(), width, area.getHeight());
  }

  private void drawRegions(Panel panel, int column) {
    for (int label = 1; label <= scene.outlinedCount(); label++) {
      panel.region(scene.style(label), Outlines.polygon(panel.toPage(region(label, column))));
    }
  }

  private List<Point2D> region(int label, int column) {
    if (column > 0 && scene.model(label) instanceof Homography homography) {
      return region(label, 0).stream().map(corner -> map(homography, corner)).toList();
    }
    return Outlines.hull(scene.positions(label, column));
  }

  private static Point2D map(Homography homography, Point2D point) {
    Vector2 image = homography.map(point.getX(), point.getY());
    return new Point2D.Double(image.x(), image.y());
  }

  private Path2D links(int label, Panel left, Panel right) {
    var links = new Path2D.Double();
    int[] rows = scene.rows(label);
    int count = Math.min(LINKS, rows.length);
    for (int i = 0; i < count; i++) {
      int row = rows[(2 * i + 1) * rows.length / (2 * count)];
      Point2D from = left.toPage(scene.position(row, 0));
      Point2D to = right.toPage(scene.position(row, 2));
      if (left.area().contains(from) && right.area().contains(to)) {
        links.append(new Line2D.Double(from, to), false);
      }
    }
    return links;
  }
}

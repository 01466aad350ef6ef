package org.progx.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.progx.Circle;
import org.progx.Line;

/** Points in the plane, with their lines and circles. */
record PointsOverlay(Scene scene) implements FlatChart.Overlay {
  /** Page units. Thin enough to leave the points on a shape in sight. */
  private static final double SHAPE_WIDTH = 1.2;

  @Override
  public void draw(Panel panel) {
    panel.markers(scene, label -> scene.positions(label, 0));
    panel.clipped(() -> drawShapes(panel));
    panel.badges(scene, this::badgeTargets);
  }

  /** Lines tend to cross in their middles, so a line is numbered near its end. */
  private List<Point2D> badgeTargets(int label) {
    List<Point2D> positions = scene.positions(label, 0);
    if (!(scene.model(label) instanceof Line line)) {
      return positions;
    }
    return positions.stream()
        .sorted(Comparator.comparing(at -> at.distance(line.end().x(), line.end().y())))
        .limit(1 + positions.size() / 3)
        .toList();
  }

  private void drawShapes(Panel panel) {
    for (int label = 1; label <= scene.outlinedCount(); label++) {
      Optional<Shape> shape = shape(scene.model(label), panel);
      if (shape.isPresent()) {
        panel.canvas().stroke(shape.get(), Palette.outline(scene.style(label)), SHAPE_WIDTH);
      }
    }
  }

  private static Optional<Shape> shape(Object model, Panel panel) {
    if (model instanceof Line line) {
      return Optional.of(
          new Line2D.Double(
              panel.toPage(line.start().x(), line.start().y()),
              panel.toPage(line.end().x(), line.end().y())));
    }
    if (model instanceof Circle circle) {
      Point2D center = panel.toPage(circle.center().x(), circle.center().y());
      return Optional.of(
          Marker.DISC.at(center.getX(), center.getY(), circle.radius() * panel.scale()));
    }
    return Optional.empty();
  }
}

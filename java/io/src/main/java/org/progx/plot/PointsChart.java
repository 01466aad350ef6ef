package org.progx.plot;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.progx.Circle;
import org.progx.Line;

/** Points in the plane, with their lines and circles. */
record PointsChart(Scene scene, Backdrop backdrop) implements Chart {
  /** Page units. Thin enough to leave the points on a shape in sight. */
  private static final double SHAPE_WIDTH = 1.2;

  @Override
  public double aspect() {
    return backdrop.aspect();
  }

  @Override
  public void draw(Canvas canvas, Rectangle2D area) {
    Panel panel = backdrop.draw(canvas, area);
    panel.markers(scene, label -> scene.positions(label, 0));
    panel.clipped(() -> drawShapes(panel));
    panel.badges(scene, label -> scene.positions(label, 0));
  }

  private void drawShapes(Panel panel) {
    for (int label = 1; label <= scene.instanceCount(); label++) {
      Optional<Shape> shape = shape(scene.model(label), panel);
      if (shape.isPresent()) {
        panel.canvas().stroke(shape.get(), Palette.outline(label), SHAPE_WIDTH);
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

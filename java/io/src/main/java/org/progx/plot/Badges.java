package org.progx.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Numbers the instances in the picture, so that nothing depends on colour alone. */
final class Badges {
  // Page units.
  static final double RADIUS = 9;
  private static final double TEXT_SIZE = 11;
  private static final double LEADER_LENGTH = 30;

  /** The directions in which a badge may stand off from its instance. */
  private static final int DIRECTIONS = 8;

  private final Canvas canvas;
  private final Rectangle2D area;
  private final List<Point2D> taken = new ArrayList<>();

  Badges(Canvas canvas, Rectangle2D area) {
    this.canvas = canvas;
    this.area = area;
  }

  static void drawOne(Canvas canvas, int label, Point2D at) {
    Color color = Palette.color(label);
    Shape shape = Palette.marker(label).at(at.getX(), at.getY(), RADIUS);
    canvas.stroke(shape, Palette.PAPER, 3);
    canvas.fill(shape, color);
    String text = Integer.toString(label);
    canvas.text(text, at.getX(), at.getY(), TEXT_SIZE, Canvas.Anchor.MIDDLE, Palette.inkOn(color));
  }

  /** Points a badge at the most central of an instance's positions on the page. */
  void add(int label, List<Point2D> positions) {
    if (label > Legend.MAX_LISTED || positions.isEmpty()) {
      return;
    }
    double x = positions.stream().mapToDouble(Point2D::getX).sum() / positions.size();
    double y = positions.stream().mapToDouble(Point2D::getY).sum() / positions.size();
    Point2D target = Collections.min(positions, Comparator.comparing(p -> p.distanceSq(x, y)));
    Point2D place = freePlaceNear(target);
    var leader = new Line2D.Double(target, place);
    canvas.stroke(leader, Palette.PAPER, 2.6);
    canvas.stroke(leader, Palette.outline(label), 1.2);
    drawOne(canvas, label, place);
    taken.add(place);
    taken.add(target);
  }

  private Point2D freePlaceNear(Point2D target) {
    List<Point2D> places = new ArrayList<>();
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * (i + 1) / DIRECTIONS;
      places.add(
          new Point2D.Double(
              target.getX() + LEADER_LENGTH * Math.cos(angle),
              target.getY() - LEADER_LENGTH * Math.sin(angle)));
    }
    return Collections.max(places, Comparator.comparing(this::clearance));
  }

  private double clearance(Point2D place) {
    if (!area.contains(place.getX() - RADIUS, place.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS)) {
      return 0;
    }
    return taken.stream().mapToDouble(place::distance).reduce(LEADER_LENGTH, Math::min);
  }
}

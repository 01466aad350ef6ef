package org.progx.plot;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/** Shapes that tell apart instances of one colour. */
enum Marker {
  DISC(0, 0, 1, 1),
  TRIANGLE(3, 0, 1.5, 0.75),
  SQUARE(4, 45, 1.25, 0.884),
  DIAMOND(4, 0, 1.4, 0.85),
  WEDGE(3, 60, 1.5, 0.75),
  STAR(5, 0, 1.6, 0.7),
  PLUS(4, 0, 1.7, 0.55),
  CROSS(4, 45, 1.7, 0.55);

  /** Width of a marker's outline, as a share of its radius. */
  static final double OUTLINE = 0.25;

  private final int tips;
  private final double turnDegrees;
  private final double tipReach;
  private final double notchReach;

  /** Tips alternate with notches. Their reaches give each shape about the area of the disc. */
  Marker(int tips, double turnDegrees, double tipReach, double notchReach) {
    this.tips = tips;
    this.turnDegrees = turnDegrees;
    this.tipReach = tipReach;
    this.notchReach = notchReach;
  }

  Shape at(double x, double y, double radius) {
    if (this == DISC) {
      return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }
    List<Point2D> corners = new ArrayList<>();
    for (int i = 0; i < 2 * tips; i++) {
      double angle = Math.toRadians(turnDegrees) + Math.PI * i / tips;
      double reach = radius * (i % 2 == 0 ? tipReach : notchReach);
      corners.add(new Point2D.Double(x + reach * Math.sin(angle), y - reach * Math.cos(angle)));
    }
    return Outlines.polygon(corners);
  }
}

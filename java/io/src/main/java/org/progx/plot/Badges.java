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
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Numbers the instances in the picture, so that nothing depends on colour alone. */
final class Badges {
  // Page units.
  static final double RADIUS = 9;
  private static final double TEXT_SIZE = 11;
  private static final double TWO_DIGIT_SIZE = 9;
  private static final double LEADER_LENGTH = 30;

  /** The directions in which a badge may stand off from its instance. */
  private static final int DIRECTIONS = 8;

  /** How much more it counts to be clear of other badges than to be central. */
  private static final double CLEARANCE_WEIGHT = 1.5;

  /** Of an instance's positions, about this many are tried as the badge's target. */
  private static final int TARGETS = 500;

  /** Page units between badges at least. The tips of some markers reach 1.5 radii. */
  private static final double MIN_DISTANCE = 3 * RADIUS;

  private final Canvas canvas;
  private final Rectangle2D area;
  private final List<Point2D> places = new ArrayList<>();

  /** The places, and the targets that they point at. */
  private final List<Point2D> taken = new ArrayList<>();

  private Badges(Canvas canvas, Rectangle2D area) {
    this.canvas = canvas;
    this.area = area;
  }

  /** Takes each label's positions on the page. Small instances have less room, and choose first. */
  static void draw(
      Canvas canvas, Rectangle2D area, Scene scene, IntFunction<List<Point2D>> positions) {
    var badges = new Badges(canvas, area);
    for (int label = Math.min(scene.instanceCount(), Legend.MAX_LISTED); label > 0; label--) {
      badges.add(label, scene.style(label), positions.apply(label));
    }
  }

  static void drawOne(Canvas canvas, int label, int style, Point2D at) {
    Color color = Palette.color(style);
    Shape shape = Palette.marker(style).at(at.getX(), at.getY(), RADIUS);
    canvas.stroke(shape, Palette.PAPER, 3);
    canvas.fill(shape, color);
    String text = Integer.toString(label);
    double size = text.length() > 1 ? TWO_DIGIT_SIZE : TEXT_SIZE;
    canvas.text(text, at.getX(), at.getY(), size, Canvas.Anchor.MIDDLE, Palette.inkOn(color));
  }

  /**
   * Points a badge at the most central of an instance's positions that is clear of other badges. It
   * is left out if it would overlap one.
   */
  private void add(int label, int style, List<Point2D> positions) {
    if (positions.isEmpty()) {
      return;
    }
    double x = positions.stream().mapToDouble(Point2D::getX).sum() / positions.size();
    double y = positions.stream().mapToDouble(Point2D::getY).sum() / positions.size();
    int stride = 1 + positions.size() / TARGETS;
    List<Point2D> targets =
        IntStream.iterate(0, i -> i < positions.size(), i -> i + stride)
            .mapToObj(positions::get)
            .toList();
    Point2D target =
        Collections.min(
            targets,
            Comparator.comparing(
                p -> p.distance(x, y) - CLEARANCE_WEIGHT * clearance(p, 3 * LEADER_LENGTH)));
    freePlaceNear(target).ifPresent(place -> put(label, style, target, place));
  }

  private void put(int label, int style, Point2D target, Point2D place) {
    var leader = new Line2D.Double(target, place);
    canvas.stroke(leader, Palette.translucent(Palette.PAPER, 0.6), 2.2);
    canvas.stroke(leader, Palette.INK, 0.9);
    drawOne(canvas, label, style, place);
    places.add(place);
    taken.add(place);
    taken.add(target);
  }

  private Optional<Point2D> freePlaceNear(Point2D target) {
    List<Point2D> around = new ArrayList<>();
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * (i + 1) / DIRECTIONS;
      around.add(
          new Point2D.Double(
              target.getX() + LEADER_LENGTH * Math.cos(angle),
              target.getY() - LEADER_LENGTH * Math.sin(angle)));
    }
    return around.stream()
        .filter(place -> places.stream().allMatch(other -> other.distance(place) >= MIN_DISTANCE))
        .max(Comparator.comparing(place -> clearance(place, LEADER_LENGTH)));
  }

  /** The distance to the nearest badge, up to what is enough; 0 at the edge of the area. */
  private double clearance(Point2D place, double enough) {
    if (!area.contains(place.getX() - RADIUS, place.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS)) {
      return 0;
    }
    return taken.stream().mapToDouble(place::distance).reduce(enough, Math::min);
  }
}

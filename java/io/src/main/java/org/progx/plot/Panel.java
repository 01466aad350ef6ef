package org.progx.plot;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;

/** A rectangle of the page that shows part of the data's plane. */
record Panel(Canvas canvas, Rectangle2D area, Range x, Range y, boolean yUp, boolean overImage) {
  /** Page units. Positions further off the page are pulled in: renderers overflow on them. */
  private static final double FAR = 1e6;

  /** Share of the panel that all markers together would cover, but for the limits below. */
  private static final double MARKER_COVER = 0.04;

  // Page units.
  private static final double MIN_MARKER_RADIUS = 0.8;
  private static final double MAX_MARKER_RADIUS = 3;

  /** An outlier's marker or line over an inlier's. */
  static final double OUTLIER_SIZE = 0.7;

  /** The largest panel in the middle of an area that keeps one scale for x and y. */
  static Panel within(
      Canvas canvas, Rectangle2D area, Range x, Range y, boolean yUp, boolean overImage) {
    double scale = Math.min(area.getWidth() / x.length(), area.getHeight() / y.length());
    double width = scale * x.length();
    double height = scale * y.length();
    var frame =
        new Rectangle2D.Double(
            area.getCenterX() - width / 2, area.getCenterY() - height / 2, width, height);
    return new Panel(canvas, frame, x, y, yUp, overImage);
  }

  /** Page units for one of the data's. */
  double scale() {
    return area.getWidth() / x.length();
  }

  Point2D toPage(double dataX, double dataY) {
    double down = yUp ? y.max() - dataY : dataY - y.min();
    return new Point2D.Double(
        area.getX() + near(scale() * (dataX - x.min())), area.getY() + near(scale() * down));
  }

  Point2D toPage(Point2D position) {
    return toPage(position.getX(), position.getY());
  }

  List<Point2D> toPage(List<Point2D> positions) {
    return positions.stream().map(this::toPage).toList();
  }

  /** Marks the positions that each label has in the data, the smallest instances on top. */
  void markers(Scene scene, IntFunction<List<Point2D>> positions) {
    double areaEach = MARKER_COVER * area.getWidth() * area.getHeight() / scene.size();
    double radius =
        Math.max(MIN_MARKER_RADIUS, Math.min(MAX_MARKER_RADIUS, Math.sqrt(areaEach / Math.PI)));
    for (int label = 0; label <= scene.instanceCount(); label++) {
      List<Point2D> shown = visible(positions.apply(label));
      double size = label == 0 ? OUTLIER_SIZE * radius : radius;
      if (overImage && label == 0) {
        // Grey alone is lost in a photograph.
        canvas.stroke(Outlines.dots(shown), Palette.outline(0), 2 * size + 1);
      }
      canvas.markers(scene.style(label), shown, size);
    }
  }

  /** Numbers each instance, at one of the positions that it has in the data. */
  void badges(Scene scene, IntFunction<List<Point2D>> positions) {
    Badges.draw(canvas, area, scene, label -> visible(positions.apply(label)));
  }

  /** Draws a line in a style's colour; over an image, with a pale edge. */
  void stroke(int style, Shape onPage, double width) {
    if (overImage && style > 0) {
      canvas.stroke(onPage, Palette.translucent(Palette.PAPER, 0.75), width + 1.4);
    }
    canvas.stroke(
        onPage, overImage && style == 0 ? Palette.outline(0) : Palette.color(style), width);
  }

  /** Tints and outlines the part of the page that an instance covers. */
  void region(int style, Shape onPage) {
    canvas.fill(onPage, Palette.translucent(Palette.color(style), overImage ? 0.22 : 0.1));
    stroke(style, onPage, 1.4);
  }

  void clipped(Runnable drawing) {
    canvas.clipped(area, drawing);
  }

  private List<Point2D> visible(List<Point2D> positions) {
    return positions.stream().map(this::toPage).filter(area::contains).toList();
  }

  private static double near(double offset) {
    return Double.isNaN(offset) ? FAR : Math.max(-FAR, Math.min(FAR, offset));
  }
}

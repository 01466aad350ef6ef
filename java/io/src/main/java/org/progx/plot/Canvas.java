package org.progx.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** What a picture is drawn on. Lengths are page units, which are CSS pixels; y points down. */
interface Canvas {
  /** Half the height of a digit, as a share of the font's size. */
  double HALF_DIGIT = 0.36;

  /** Which part of a text stands at its position. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    final double shareBefore;

    Anchor(double shareBefore) {
      this.shareBefore = shareBefore;
    }
  }

  /** Page units that a text needs at most, in the widest of the common sans-serif fonts. */
  static double textWidth(String text, double size) {
    return 0.61 * size * text.length();
  }

  /** The resolution at which a raster should be made for this canvas. */
  double pixelsPerUnit();

  void fill(Shape shape, Color color);

  void stroke(Shape shape, Color color, double width);

  /** Draws a style's marker at each of the positions. */
  void markers(int style, List<Point2D> positions, double radius);

  /** Writes one line whose digits are centred vertically on {@code y}. */
  void text(String text, double x, double y, double size, Anchor anchor, Color color);

  void image(BufferedImage image, Rectangle2D area);

  /** Runs a drawing and keeps what falls within an area. */
  void clipped(Rectangle2D area, Runnable drawing);
}

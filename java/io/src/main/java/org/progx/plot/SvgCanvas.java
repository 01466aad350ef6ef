package org.progx.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** Draws into an SVG document that refers to no other file. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();
  private final double scale;
  private int definitions;

  private SvgCanvas(double scale) {
    this.scale = scale;
  }

  static String render(Figure figure, int width) {
    var canvas = new SvgCanvas(width / figure.width());
    canvas.line(
        """
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
        width="%s" height="%s" viewBox="0 0 %s %s" font-family="sans-serif" \
        stroke-linecap="round" stroke-linejoin="round">""",
        width,
        Math.round(figure.height() * canvas.scale),
        number(figure.width()),
        number(figure.height()));
    canvas.line("<title>%s</title>", Markup.escape(figure.title()));
    canvas.fill(new Rectangle2D.Double(0, 0, figure.width(), figure.height()), Palette.PAPER);
    figure.draw(canvas);
    canvas.line("</svg>");
    return canvas.svg.toString();
  }

  @Override
  public double pixelsPerUnit() {
    return scale;
  }

  @Override
  public void fill(Shape shape, Color color) {
    line("<path d='%s' %s/>", path(shape), paint("fill", color));
  }

  @Override
  public void stroke(Shape shape, Color color, double width) {
    line("<path d='%s' fill='none' %s/>", path(shape), pen(color, width));
  }

  @Override
  public void markers(int style, List<Point2D> positions, double radius) {
    int id = definitions++;
    line("<defs><path id='d%s' d='%s'/></defs>", id, path(Palette.marker(style).at(0, 0, radius)));
    String outline = style > 0 ? pen(Palette.outline(style), Marker.OUTLINE * radius) : "";
    line("<g %s %s>", paint("fill", Palette.color(style)), outline);
    for (Point2D at : positions) {
      line("<use xlink:href='#d%s' x='%s' y='%s'/>", id, number(at.getX()), number(at.getY()));
    }
    line("</g>");
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, Color color) {
    line(
        "<text x='%s' y='%s' font-size='%s' text-anchor='%s' %s>%s</text>",
        number(x),
        number(y + HALF_DIGIT * size),
        number(size),
        anchor.name().toLowerCase(Locale.ROOT),
        paint("fill", color),
        Markup.escape(text));
  }

  @Override
  public void image(BufferedImage image, Rectangle2D area) {
    byte[] png = Rasters.png(Rasters.reduced(image, area.getWidth() * scale));
    line(
        "<image %s preserveAspectRatio='none' xlink:href='data:image/png;base64,%s'/>",
        box(area), Base64.getEncoder().encodeToString(png));
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    int id = definitions++;
    line("<clipPath id='d%s'><rect %s/></clipPath>", id, box(area));
    line("<g clip-path='url(#d%s)'>", id);
    drawing.run();
    line("</g>");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private void line(String format, Object... values) {
    svg.append(format.formatted(values)).append('\n');
  }

  private static String pen(Color color, double width) {
    return "%s stroke-width='%s'".formatted(paint("stroke", color), number(width));
  }

  private static String paint(String property, Color color) {
    String paint = "%s='%s'".formatted(property, Palette.css(color));
    return color.getAlpha() == 255
        ? paint
        : "%s %s-opacity='%s'".formatted(paint, property, number(color.getAlpha() / 255.0));
  }

  private static String box(Rectangle2D area) {
    return "x='%s' y='%s' width='%s' height='%s'"
        .formatted(
            number(area.getX()),
            number(area.getY()),
            number(area.getWidth()),
            number(area.getHeight()));
  }

  private static String path(Shape shape) {
    var data = new StringBuilder();
    double[] values = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      // PathIterator numbers its steps: move, line, quadratic, cubic, close.
      int step = steps.currentSegment(values);
      data.append("MLQCZ".charAt(step));
      int points = step == PathIterator.SEG_CLOSE ? 0 : Math.max(1, step);
      for (int i = 0; i < 2 * points; i++) {
        data.append(i == 0 ? "" : " ").append(number(values[i]));
      }
    }
    return data.toString();
  }

  /** To a hundredth of a page unit, in any locale. */
  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}

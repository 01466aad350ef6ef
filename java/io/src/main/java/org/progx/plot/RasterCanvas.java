package org.progx.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Draws into an image, with Java 2D. */
final class RasterCanvas implements Canvas {
  private final Graphics2D graphics;
  private final double scale;

  private RasterCanvas(Graphics2D graphics, double scale) {
    this.graphics = graphics;
    this.scale = scale;
  }

  static BufferedImage render(Figure figure, int width) {
    double scale = width / figure.width();
    int height = (int) Math.round(figure.height() * scale);
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Rasters.smoothGraphics(image);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Palette.PAPER);
    graphics.fillRect(0, 0, width, height);
    graphics.scale(scale, scale);
    figure.draw(new RasterCanvas(graphics, scale));
    graphics.dispose();
    return image;
  }

  @Override
  public double pixelsPerUnit() {
    return scale;
  }

  @Override
  public void fill(Shape shape, Color color) {
    graphics.setColor(color);
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Color color, double width) {
    graphics.setColor(color);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  @Override
  public void markers(int style, List<Point2D> positions, double radius) {
    for (Point2D position : positions) {
      Shape marker = Palette.marker(style).at(position.getX(), position.getY(), radius);
      fill(marker, Palette.color(style));
      if (style > 0) {
        stroke(marker, Palette.outline(style), Marker.OUTLINE * radius);
      }
    }
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, Color color) {
    Shape letters = Lettering.outline(text, size);
    double shift = letters.getBounds2D().getMaxX() * anchor.shareBefore;
    var placement = AffineTransform.getTranslateInstance(x - shift, y + HALF_DIGIT * size);
    fill(placement.createTransformedShape(letters), color);
  }

  @Override
  public void image(BufferedImage image, Rectangle2D area) {
    BufferedImage reduced = Rasters.reduced(image, area.getWidth() * scale);
    var placement = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    placement.scale(area.getWidth() / reduced.getWidth(), area.getHeight() / reduced.getHeight());
    graphics.drawImage(reduced, placement, null);
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(area);
    drawing.run();
    graphics.setClip(before);
  }
}

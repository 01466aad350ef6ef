package org.progx.plot;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Resamples and encodes images. */
final class Rasters {
  private Rasters() {}

  static Graphics2D smoothGraphics(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    return graphics;
  }

  /** Halves an image until it is under twice as wide as wanted: larger steps skip pixels. */
  static BufferedImage reduced(BufferedImage image, double wantedWidth) {
    if (image.getWidth() < 2 * Math.max(1, wantedWidth) || image.getHeight() < 2) {
      return image;
    }
    var half =
        new BufferedImage(image.getWidth() / 2, image.getHeight() / 2, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = smoothGraphics(half);
    graphics.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
    graphics.dispose();
    return reduced(half, wantedWidth);
  }

  static byte[] png(BufferedImage image) {
    var bytes = new ByteArrayOutputStream();
    // Left to itself, ImageIO buffers in a temporary file.
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

package org.progx.opencv;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;

/** Generated images. */
final class Textures {
  private Textures() {}

  static BufferedImage paint(int width, int height, Consumer<Graphics2D> painter) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    painter.accept(graphics);
    graphics.dispose();
    return image;
  }

  /** Overlapping rectangles, which have corners and blobs everywhere. */
  static BufferedImage patches(int width, int height, long seed) {
    var random = new Random(seed);
    return paint(
        width,
        height,
        graphics -> {
          for (int i = 0; i < width * height / 60; i++) {
            graphics.setColor(new Color(random.nextInt(1 << 24)));
            int x = random.nextInt(-20, width);
            int y = random.nextInt(-20, height);
            graphics.fillRect(x, y, random.nextInt(6, 24), random.nextInt(6, 24));
          }
        });
  }

  static BufferedImage warped(BufferedImage image, AffineTransform map, int width, int height) {
    return paint(width, height, graphics -> graphics.drawImage(image, map, null));
  }

  static Path save(BufferedImage image, Path file) throws IOException {
    ImageIO.write(image, ImageFile.extension(file), file.toFile());
    return file;
  }

  static byte[] bgr(BufferedImage image) {
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }

  static Mat toMat(BufferedImage image) {
    var mat = new Mat(image.getHeight(), image.getWidth(), opencv_core.CV_8UC3);
    mat.data().put(bgr(image));
    return mat;
  }
}

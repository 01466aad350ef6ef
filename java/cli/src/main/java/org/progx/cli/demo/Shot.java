package org.progx.cli.demo;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.progx.Intrinsics;
import org.progx.Matrix3;
import org.progx.Vector2;
import org.progx.Vector3;

/** What an upright pinhole camera sees of some boxes, which are listed from back to front. */
final class Shot {
  // Pixels.
  static final int WIDTH = 800;
  static final int HEIGHT = 600;

  /** Pixels, as good feature detectors have. */
  static final double NOISE = 0.5;

  private static final Vector3 SUN = new Vector3(-0.3, -0.55, 0.78);
  private static final Color BACKGROUND = new Color(0xECECEC);

  private final Intrinsics lens;
  private final Vector3 eye;
  private final Matrix3 rotation;
  private final List<Face> faces;

  Shot(Intrinsics lens, Vector3 eye, Vector3 target, List<Box> boxes) {
    this.lens = lens;
    this.eye = eye;
    Vector3 ahead = target.minus(eye).normalized();
    Vector3 right = ahead.cross(new Vector3(0, 0, 1)).normalized();
    rotation = new Matrix3(right, ahead.cross(right), ahead);
    faces =
        boxes.stream()
            .flatMap(box -> box.faces().stream())
            .filter(face -> face.normal().dot(eye.minus(face.corner())) > 0)
            .toList();
  }

  static Intrinsics lens(double focalPixels) {
    return new Intrinsics(focalPixels, focalPixels, WIDTH / 2.0, HEIGHT / 2.0);
  }

  static Vector2 anyPixel(Sketch sketch) {
    return new Vector2(sketch.between(0, WIDTH), sketch.between(0, HEIGHT));
  }

  static double[] row(List<Vector2> pixels) {
    return pixels.stream().flatMapToDouble(pixel -> Arrays.stream(pixel.toArray())).toArray();
  }

  Vector2 project(Vector3 point) {
    return lens.project(rotation.times(point.minus(eye)));
  }

  boolean sees(Vector3 point) {
    Vector2 pixel = project(point);
    boolean inside = pixel.x() >= 0 && pixel.x() < WIDTH && pixel.y() >= 0 && pixel.y() < HEIGHT;
    return inside && faces.stream().noneMatch(face -> face.blocks(eye, point));
  }

  BufferedImage image() {
    var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(BACKGROUND);
    graphics.fillRect(0, 0, WIDTH, HEIGHT);
    for (Face face : faces) {
      float gray = (float) (0.62 + 0.24 * face.normal().dot(SUN));
      graphics.setColor(new Color(gray, gray, gray));
      graphics.fill(outline(face));
    }
    graphics.dispose();
    return image;
  }

  private Path2D outline(Face face) {
    var path = new Path2D.Double();
    Vector2 start = project(face.corner());
    path.moveTo(start.x(), start.y());
    face.corners().stream().map(this::project).forEach(pixel -> path.lineTo(pixel.x(), pixel.y()));
    return path;
  }
}

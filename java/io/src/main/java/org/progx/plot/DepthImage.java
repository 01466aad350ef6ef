package org.progx.plot;

import java.util.Arrays;
import org.progx.Vector3;

/** Pixels that each keep the value of the nearest point drawn on them, or 0. */
final class DepthImage {
  private final int width;
  private final int height;
  private final int[] values;
  private final float[] depths;

  DepthImage(int width, int height) {
    this.width = width;
    this.height = height;
    values = new int[width * height];
    depths = new float[width * height];
    Arrays.fill(depths, Float.POSITIVE_INFINITY);
  }

  DepthImage copy() {
    var copy = new DepthImage(width, height);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    System.arraycopy(depths, 0, copy.depths, 0, depths.length);
    return copy;
  }

  /** Draws a disc. The point is x and y in pixels, and its depth. */
  void splat(Vector3 point, double radius, int value) {
    int left = (int) Math.max(0, point.x() - radius);
    int right = (int) Math.min(width - 1, point.x() + radius);
    int bottom = (int) Math.min(height - 1, point.y() + radius);
    for (int y = (int) Math.max(0, point.y() - radius); y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        double dx = x + 0.5 - point.x();
        double dy = y + 0.5 - point.y();
        int pixel = y * width + x;
        if (dx * dx + dy * dy <= radius * radius && point.z() < depths[pixel]) {
          depths[pixel] = (float) point.z();
          values[pixel] = value;
        }
      }
    }
  }

  /** Whether a point is in the image, and at most a tolerance behind what is drawn there. */
  boolean shows(Vector3 point, double tolerance) {
    boolean inside = point.x() >= 0 && point.x() < width && point.y() >= 0 && point.y() < height;
    return inside && point.z() <= depths[((int) point.y()) * width + (int) point.x()] + tolerance;
  }

  /** Row by row; not a copy. */
  int[] values() {
    return values;
  }
}

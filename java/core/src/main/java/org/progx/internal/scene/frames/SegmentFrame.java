package org.progx.internal.scene.frames;

import org.progx.internal.engine.Input;
import org.progx.internal.models.algebra.Vec3;

/**
 * An embedded row is a segment's midpoint, then the way from there to one end. Neighbours are near
 * and parallel.
 */
public record SegmentFrame(Normalization image) implements Frame {
  /**
   * Of a segment's midpoint against its doubled angle. Segments across the scene from each other
   * are as far apart as segments 15 degrees from parallel.
   */
  private static final double MIDPOINT_WEIGHT = 0.5;

  /** In scene sizes. A longer segment is no more evidence, as it cannot turn freely. */
  private static final double LONGEST_FREE_HALF = 0.12;

  public static SegmentFrame of(Input sample) {
    return new SegmentFrame(
        Normalization.measure(sample.coordinates(), 0, 2 * sample.count(), 2, 2));
  }

  @Override
  public int dimension() {
    return 4;
  }

  @Override
  public double unit() {
    return image.unit();
  }

  @Override
  public void embed(double[] input, int from, double[] rows, int to) {
    Vec3 start = image.toFrame(new Vec3(input[from], input[from + 1], 0));
    Vec3 end = image.toFrame(new Vec3(input[from + 2], input[from + 3], 0));
    rows[to] = (start.x() + end.x()) / 2;
    rows[to + 1] = (start.y() + end.y()) / 2;
    rows[to + 2] = (end.x() - start.x()) / 2;
    rows[to + 3] = (end.y() - start.y()) / 2;
  }

  @Override
  public int positionDimension() {
    return 4;
  }

  @Override
  public void locate(double[] rows, int from, float[] positions, int to) {
    double x = rows[from + 2];
    double y = rows[from + 3];
    double squaredLength = x * x + y * y;
    double divisor = squaredLength > 0 ? squaredLength : 1;
    positions[to] = (float) (MIDPOINT_WEIGHT * rows[from]);
    positions[to + 1] = (float) (MIDPOINT_WEIGHT * rows[from + 1]);
    positions[to + 2] = (float) ((x * x - y * y) / divisor);
    positions[to + 3] = (float) (2 * x * y / divisor);
  }

  /** Turned at random about its midpoint, a segment has its end anywhere on a half circle. */
  @Override
  public double clutterWidth(double[] rows, int from) {
    double half = Math.sqrt(rows[from + 2] * rows[from + 2] + rows[from + 3] * rows[from + 3]);
    return Math.PI * Math.min(half, LONGEST_FREE_HALF);
  }
}

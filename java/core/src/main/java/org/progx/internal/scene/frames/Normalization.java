package org.progx.internal.scene.frames;

import java.util.Arrays;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;

/** Centres and scales points of two or three dimensions; the first kind has z = 0. */
public record Normalization(Vec3 center, double unit) {
  /** Quantiles are taken over this many points at most; they come in random order. */
  private static final int QUANTILE_SAMPLE = 128;

  /** In median distances from the middle. Farther points are sentinels, even if they are many. */
  private static final double SENTINEL_DISTANCE = 1e6;

  /** In distances that hold nine tenths of the other points. Farther points are strays. */
  private static final double STRAY_DISTANCE = 20;

  /** The variance of a uniform distribution is its squared width over this. */
  private static final double UNIFORM_VARIANCE = 12;

  /**
   * Takes the mean, and the side of the uniform square or cube with the same variance, of points
   * that start {@code stride} values apart. Stray points are left out. If all coincide, the unit is
   * 1.
   */
  static Normalization measure(
      double[] coordinates, int offset, int count, int stride, int dimension) {
    Vec3[] points = new Vec3[count];
    for (int i = 0; i < count; i++) {
      int row = offset + i * stride;
      points[i] =
          new Vec3(
              coordinates[row], coordinates[row + 1], dimension > 2 ? coordinates[row + 2] : 0);
    }
    Vec3 middle = middleOf(points);
    Normalization rough = new Normalization(middle, reachOf(points, middle));
    if (rough.unit == 0) {
      return new Normalization(middle, 1);
    }
    Vec3 sum = Vec3.ZERO;
    double squares = 0;
    double kept = 0;
    for (Vec3 point : points) {
      Vec3 scaled = rough.toFrame(point);
      if (largestComponent(scaled) <= STRAY_DISTANCE) {
        sum = sum.plus(scaled);
        squares += scaled.squaredNorm();
        kept++;
      }
    }
    Vec3 mean = sum.times(1 / kept);
    double variance = (squares / kept - mean.squaredNorm()) / dimension;
    double unit = rough.unit * Math.sqrt(UNIFORM_VARIANCE * variance);
    return new Normalization(rough.toCaller(mean), unit > 0 ? unit : rough.unit);
  }

  public Vec3 toFrame(Vec3 point) {
    return new Vec3(
        (point.x() - center.x()) / unit,
        (point.y() - center.y()) / unit,
        (point.z() - center.z()) / unit);
  }

  public Vec3 toCaller(Vec3 point) {
    return point.times(unit).plus(center);
  }

  /** On homogeneous image points, up to a positive scale. */
  public Mat3 toFrameMatrix() {
    return new Mat3(1, 0, -center.x(), 0, 1, -center.y(), 0, 0, unit);
  }

  public Mat3 toCallerMatrix() {
    return new Mat3(unit, 0, center.x(), 0, unit, center.y(), 0, 0, 1);
  }

  void embedPair(double[] input, int from, double[] rows, int to) {
    rows[to] = (input[from] - center.x()) / unit;
    rows[to + 1] = (input[from + 1] - center.y()) / unit;
  }

  /** No square is taken, so nothing overflows. */
  private static double largestComponent(Vec3 a) {
    return Math.max(Math.abs(a.x()), Math.max(Math.abs(a.y()), Math.abs(a.z())));
  }

  private static Vec3 middleOf(Vec3[] points) {
    int count = Math.min(points.length, QUANTILE_SAMPLE);
    double[][] axes = new double[3][count];
    for (int i = 0; i < count; i++) {
      axes[0][i] = points[i].x();
      axes[1][i] = points[i].y();
      axes[2][i] = points[i].z();
    }
    for (double[] axis : axes) {
      Arrays.sort(axis);
    }
    int median = (count - 1) / 2;
    return new Vec3(axes[0][median], axes[1][median], axes[2][median]);
  }

  /**
   * The distance from the middle that holds nine tenths of the points that are neither there nor
   * sentinels; zero if there are none.
   */
  private static double reachOf(Vec3[] points, Vec3 middle) {
    double[] distances = new double[QUANTILE_SAMPLE];
    int count = 0;
    for (int i = 0; i < points.length && count < QUANTILE_SAMPLE; i++) {
      double distance = largestComponent(points[i].minus(middle));
      if (distance > 0 && Double.isFinite(distance * STRAY_DISTANCE)) {
        distances[count++] = distance;
      }
    }
    if (count == 0) {
      return 0;
    }
    Arrays.sort(distances, 0, count);
    double limit = SENTINEL_DISTANCE * distances[(count - 1) / 2];
    while (distances[count - 1] > limit) {
      count--;
    }
    return distances[(count - 1) * 9 / 10];
  }
}

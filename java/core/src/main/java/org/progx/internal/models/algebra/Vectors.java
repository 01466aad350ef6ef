package org.progx.internal.models.algebra;

import java.util.Arrays;

/** Vectors of any size, and their principal axes. */
public final class Vectors {
  /** What is left of a squared length, below this share of it, is rounding. */
  private static final double LEAST_SHARE = 1e-24;

  /** Steps of orthogonal iteration. Axes that converge more slowly have nearly equal variances. */
  private static final int STEPS = 2;

  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** With {@code b} read from an offset. Four sums run side by side, in a fixed order. */
  public static double dot(double[] a, double[] b, int offset, int size) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    int c = 0;
    for (; c + 4 <= size; c += 4) {
      s0 += a[c] * b[offset + c];
      s1 += a[c + 1] * b[offset + c + 1];
      s2 += a[c + 2] * b[offset + c + 2];
      s3 += a[c + 3] * b[offset + c + 3];
    }
    for (; c < size; c++) {
      s0 += a[c] * b[offset + c];
    }
    return (s0 + s2) + (s1 + s3);
  }

  public static void addScaled(double[] from, double factor, double[] to) {
    for (int c = 0; c < to.length; c++) {
      to[c] += factor * from[c];
    }
  }

  public static void scale(double factor, double[] vector) {
    for (int c = 0; c < vector.length; c++) {
      vector[c] *= factor;
    }
  }

  /** Cuts consecutive vectors of one size apart. */
  public static double[][] split(double[] values, int size) {
    double[][] vectors = new double[values.length / size][];
    Arrays.setAll(vectors, k -> Arrays.copyOfRange(values, k * size, (k + 1) * size));
    return vectors;
  }

  /** Gram-Schmidt. A vector that depends on those before it becomes zero. */
  public static void orthonormalize(double[][] vectors) {
    for (int k = 0; k < vectors.length; k++) {
      orthonormalizeLast(vectors, k);
    }
  }

  /**
   * Nearly the leading principal axes of the rows, about the origin. They are orthonormal, or zero
   * beyond the rank of the rows.
   */
  public static double[][] principalAxes(double[][] rows, int size, int count) {
    double[][] axes = pivotedAxes(rows, size, count);
    for (int step = 0; step < STEPS; step++) {
      for (int k = 0; k < count; k++) {
        orthonormalizeLast(axes, k);
        double[] next = new double[size];
        for (double[] row : rows) {
          addScaled(row, dot(row, axes[k]), next);
        }
        axes[k] = next;
        orthonormalizeLast(axes, k);
      }
    }
    return axes;
  }

  /** The second pass removes what rounding left of the first. */
  private static void orthonormalizeLast(double[][] vectors, int index) {
    double[] last = vectors[index];
    double before = dot(last, last);
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < index; k++) {
        addScaled(vectors[k], -dot(last, vectors[k]), last);
      }
    }
    double after = dot(last, last);
    scale(after > LEAST_SHARE * before ? 1 / Math.sqrt(after) : 0, last);
  }

  /** Each axis points to the row that those before it explain least. */
  private static double[][] pivotedAxes(double[][] rows, int size, int count) {
    double[] unexplained = new double[rows.length];
    Arrays.setAll(unexplained, i -> dot(rows[i], rows[i]));
    double[][] axes = new double[count][size];
    for (int k = 0; k < count && rows.length > 0; k++) {
      int pivot = 0;
      for (int i = 1; i < rows.length; i++) {
        pivot = unexplained[i] > unexplained[pivot] ? i : pivot;
      }
      axes[k] = rows[pivot].clone();
      orthonormalizeLast(axes, k);
      for (int i = 0; i < rows.length; i++) {
        double along = dot(rows[i], axes[k]);
        unexplained[i] -= along * along;
      }
    }
    return axes;
  }
}

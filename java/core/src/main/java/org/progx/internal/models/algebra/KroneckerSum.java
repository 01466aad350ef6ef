package org.progx.internal.models.algebra;

/**
 * The normal matrix of a 3 by 3 model that acts on points (x, y, 1). It is a sum of Kronecker
 * products of symmetric matrices, and so has 36 different entries.
 */
public final class KroneckerSum {
  /** The place of each entry of a symmetric matrix in its lower triangle. */
  private static final int[] ENTRY = {0, 1, 3, 1, 2, 4, 3, 4, 5};

  private final double[] sums = new double[36];

  /** The left factor is given by its lower triangle, row by row. */
  public void add(
      double xx, double yx, double yy, double zx, double zy, double zz, double x, double y) {
    addRow(0, xx, x, y);
    addRow(6, yx, x, y);
    addRow(12, yy, x, y);
    addRow(18, zx, x, y);
    addRow(24, zy, x, y);
    addRow(30, zz, x, y);
  }

  public NormalEquations equations(Mat3 descent) {
    double[] matrix = new double[81];
    for (int r = 0; r < 9; r++) {
      for (int c = 0; c <= r; c++) {
        matrix[9 * r + c] = sums[6 * ENTRY[r / 3 * 3 + c / 3] + ENTRY[r % 3 * 3 + c % 3]];
      }
    }
    return new NormalEquations(matrix, descent.entries());
  }

  /** The sum of the left factors. */
  public Mat3 leftMoments() {
    return expanded(5, 6);
  }

  /** The sum of the right factors, each weighted by the last entry of the left. */
  public Mat3 rightMoments() {
    return expanded(30, 1);
  }

  private void addRow(int row, double left, double x, double y) {
    sums[row] += left * (x * x);
    sums[row + 1] += left * (x * y);
    sums[row + 2] += left * (y * y);
    sums[row + 3] += left * x;
    sums[row + 4] += left * y;
    sums[row + 5] += left;
  }

  private Mat3 expanded(int offset, int stride) {
    double[] entries = new double[9];
    for (int k = 0; k < 9; k++) {
      entries[k] = sums[offset + stride * ENTRY[k]];
    }
    return Mat3.at(entries);
  }
}

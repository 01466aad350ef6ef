package org.progx;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/** The columns of one kind of table. Checks the caller's numbers against them, then copies. */
record RowLayout(String name, int dimension, String columns) {
  /** Just under the longest array that a JVM allocates. */
  private static final long MAX_NUMBERS = 2_000_000_000;

  double[] copy(double[] values) {
    checkLength(values.length);
    return values.clone();
  }

  double[] copy(float[] values) {
    return copy(FloatBuffer.wrap(values));
  }

  double[] copy(DoubleBuffer values) {
    double[] copy = new double[checkLength(values.remaining())];
    values.get(values.position(), copy);
    return copy;
  }

  double[] copy(FloatBuffer values) {
    double[] copy = new double[checkLength(values.remaining())];
    int first = values.position();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = values.get(first + i);
    }
    return copy;
  }

  double[] copy(double[][] rows) {
    double[] copy = new double[checkLength((long) rows.length * dimension)];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      if (row == null || row.length != dimension) {
        throw new IllegalArgumentException(
            name
                + ", row "
                + i
                + ": expected "
                + dimension
                + " numbers ("
                + columns
                + ") but found "
                + (row == null ? "null" : row.length));
      }
      System.arraycopy(row, 0, copy, i * dimension, dimension);
    }
    return copy;
  }

  int checkLength(long length) {
    if (length % dimension != 0) {
      throw new IllegalArgumentException(
          name
              + ": the length must be a multiple of "
              + dimension
              + " ("
              + columns
              + "), but is "
              + length);
    }
    long rows = length / dimension;
    long maxRows = Math.min(PointSet.MAX_SIZE, MAX_NUMBERS / dimension);
    if (rows > maxRows) {
      throw new IllegalArgumentException(
          name + ": the number of rows must be at most " + maxRows + ", but is " + rows);
    }
    return (int) length;
  }
}

package org.progx.internal.models.footprint;

/** The rows of one instance: {@code rows[first]} and the {@code size - 1} after it. */
@SuppressWarnings("ArrayRecordComponent") // Borrowed, and never compared.
record Inliers(double[] coordinates, int dimension, int[] rows, int first, int size) {
  /** Where the coordinates of an inlier start. */
  int start(int inlier) {
    return rows[first + inlier] * dimension;
  }
}

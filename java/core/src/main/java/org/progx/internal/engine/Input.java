package org.progx.internal.engine;

import org.jspecify.annotations.Nullable;
import org.progx.PointSet;

/**
 * Rows of the input, one after another. The arrays are a point set's own: never write to them.
 *
 * @param normals {@code dimension} per row, as the user gave them, or none
 * @param points the same rows as a custom class's estimator takes them
 */
@SuppressWarnings("ArrayRecordComponent") // Borrowed, so that no large input is copied.
public record Input(
    double[] coordinates,
    double @Nullable [] normals,
    int count,
    int dimension,
    @Nullable PointSet points) {
  /** An input for built-in classes only. */
  public Input(double[] coordinates, double @Nullable [] normals, int count, int dimension) {
    this(coordinates, normals, count, dimension, null);
  }
}

package org.progx;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The input of a fit: an immutable table of numbers with one row per point, match, segment or
 * track.
 *
 * <p>Every factory copies what it is given, and throws {@link IllegalArgumentException} for a
 * ragged or oversized table. A row with NaN or infinity is kept, so that indices do not shift; a
 * fit skips it and labels it an outlier. The exception is {@link Tracks}, where NaN marks a gap.
 */
public abstract sealed class PointSet implements Serializable
    permits Points2, Points3, Matches, Tracks, Segments, Correspondences {
  /** The most rows of a point set. It also holds at most 2,000,000,000 numbers in all. */
  public static final int MAX_SIZE = 100_000_000;

  private static final long serialVersionUID = 1;

  private final double[] coordinates;
  private final int dimension;
  private final int size;

  PointSet(double[] coordinates, int dimension) {
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.size = coordinates.length / dimension;
  }

  /** Returns the number of rows. */
  public final int size() {
    return size;
  }

  /** Returns the number of coordinates in a row. */
  public final int dimension() {
    return dimension;
  }

  /** Returns one coordinate. Rows and columns are counted from 0. */
  public final double coordinate(int row, int column) {
    return coordinates[
        Objects.checkIndex(row, size) * dimension + Objects.checkIndex(column, dimension)];
  }

  /** Returns a copy of the coordinates, one row after another. */
  public final double[] toArray() {
    return coordinates.clone();
  }

  /**
   * Returns a copy of some rows, in the order given, such as an instance's {@link
   * Instance#inliers()} or a result's {@link Segmentation#outliers()}. Normals go with their
   * points.
   *
   * @throws IndexOutOfBoundsException if there is no such row
   */
  public abstract PointSet select(int... rows);

  /** Copies rows of a table that has this one's shape. */
  final double[] gather(double[] table, int[] rows) {
    RowLayout layout = new RowLayout("select", dimension, "a row");
    double[] copy = new double[layout.checkLength((long) rows.length * dimension)];
    for (int i = 0; i < rows.length; i++) {
      int first = Objects.checkIndex(rows[i], size) * dimension;
      System.arraycopy(table, first, copy, i * dimension, dimension);
    }
    return copy;
  }

  final double[] onePerRow(double[] normals) {
    if (normals.length != coordinates.length) {
      throw new IllegalArgumentException(
          "there must be one normal for each of the "
              + size
              + " points, but there are "
              + normals.length / dimension);
    }
    return normals;
  }

  final double[] sharedCoordinates() {
    return coordinates;
  }

  double @Nullable [] sharedNormals() {
    return null;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof PointSet that
        && getClass() == that.getClass()
        && dimension == that.dimension
        && Arrays.equals(coordinates, that.coordinates)
        && Arrays.equals(sharedNormals(), that.sharedNormals());
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(coordinates);
  }

  @Override
  public final String toString() {
    String normals = sharedNormals() == null ? "" : ", with normals";
    return getClass().getSimpleName() + "[" + size + " rows of " + dimension + normals + "]";
  }
}

package org.progx;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Points in the plane, in any one unit, with or without normals.
 *
 * <p>A normal points across the curve that its point lies on, as the gradient at an edge pixel
 * does. Its length and sign do not matter, and one that is zero or not finite is unknown.
 */
public final class Points2 extends PointSet {
  private static final long serialVersionUID = 1;
  private static final RowLayout LAYOUT = new RowLayout("Points2", 2, "x, y");
  private static final RowLayout NORMALS = new RowLayout("normals", 2, "nx, ny");

  private final double @Nullable [] normals;

  private Points2(double[] coordinates, double @Nullable [] normals) {
    super(coordinates, LAYOUT.dimension());
    this.normals = normals;
  }

  /** Copies rows of {@code x y}, one after another. */
  public static Points2 of(double[] values) {
    return new Points2(LAYOUT.copy(values), null);
  }

  /** Copies rows of {@code x y}, one after another. */
  public static Points2 of(float[] values) {
    return new Points2(LAYOUT.copy(values), null);
  }

  /** Copies one array of {@code x y} per row. */
  public static Points2 of(double[][] rows) {
    return new Points2(LAYOUT.copy(rows), null);
  }

  /** Copies the remaining rows of {@code x y}, leaving the position of the buffer as it is. */
  public static Points2 of(DoubleBuffer values) {
    return new Points2(LAYOUT.copy(values), null);
  }

  /** Copies the remaining rows of {@code x y}, leaving the position of the buffer as it is. */
  public static Points2 of(FloatBuffer values) {
    return new Points2(LAYOUT.copy(values), null);
  }

  /** Returns these points with normals, copied from rows of {@code nx ny}, one after another. */
  public Points2 withNormals(double[] values) {
    return attach(NORMALS.copy(values));
  }

  /** Returns these points with normals, copied from rows of {@code nx ny}, one after another. */
  public Points2 withNormals(float[] values) {
    return attach(NORMALS.copy(values));
  }

  /** Returns these points with normals, copied from one array of {@code nx ny} per row. */
  public Points2 withNormals(double[][] rows) {
    return attach(NORMALS.copy(rows));
  }

  /** Returns these points with normals, copied from the remaining rows of {@code nx ny}. */
  public Points2 withNormals(DoubleBuffer values) {
    return attach(NORMALS.copy(values));
  }

  /** Returns these points with normals, copied from the remaining rows of {@code nx ny}. */
  public Points2 withNormals(FloatBuffer values) {
    return attach(NORMALS.copy(values));
  }

  /** Returns the x coordinate of a row, counted from 0. */
  public double x(int row) {
    return coordinate(row, 0);
  }

  /** Returns the y coordinate of a row, counted from 0. */
  public double y(int row) {
    return coordinate(row, 1);
  }

  /** Returns whether these points were given normals. */
  public boolean hasNormals() {
    return normals != null;
  }

  /**
   * Returns the normal of a row, as it was given.
   *
   * @throws IllegalStateException if these points have no normals
   */
  public Vector2 normal(int row) {
    if (normals == null) {
      throw new IllegalStateException("these points have no normals");
    }
    int first = 2 * Objects.checkIndex(row, size());
    return new Vector2(normals[first], normals[first + 1]);
  }

  @Override
  public Points2 select(int... rows) {
    return new Points2(
        gather(sharedCoordinates(), rows), normals == null ? null : gather(normals, rows));
  }

  @Override
  double @Nullable [] sharedNormals() {
    return normals;
  }

  private Points2 attach(double[] given) {
    return new Points2(sharedCoordinates(), onePerRow(given));
  }
}

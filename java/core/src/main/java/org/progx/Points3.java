package org.progx;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Points in space, in any one unit, with or without normals.
 *
 * <p>Normals need neither unit length nor a consistent sign. Without them, a fit of planes or
 * cylinders estimates them from neighbours, as it does any that is zero or not finite.
 */
public final class Points3 extends PointSet {
  private static final long serialVersionUID = 1;
  private static final RowLayout LAYOUT = new RowLayout("Points3", 3, "x, y, z");
  private static final RowLayout NORMALS = new RowLayout("normals", 3, "nx, ny, nz");

  private final double @Nullable [] normals;

  private Points3(double[] coordinates, double @Nullable [] normals) {
    super(coordinates, LAYOUT.dimension());
    this.normals = normals;
  }

  /** Copies rows of {@code x y z}, one after another. */
  public static Points3 of(double[] values) {
    return new Points3(LAYOUT.copy(values), null);
  }

  /** Copies rows of {@code x y z}, one after another. */
  public static Points3 of(float[] values) {
    return new Points3(LAYOUT.copy(values), null);
  }

  /** Copies one array of {@code x y z} per row. */
  public static Points3 of(double[][] rows) {
    return new Points3(LAYOUT.copy(rows), null);
  }

  /** Copies the remaining rows of {@code x y z}, leaving the position of the buffer as it is. */
  public static Points3 of(DoubleBuffer values) {
    return new Points3(LAYOUT.copy(values), null);
  }

  /** Copies the remaining rows of {@code x y z}, leaving the position of the buffer as it is. */
  public static Points3 of(FloatBuffer values) {
    return new Points3(LAYOUT.copy(values), null);
  }

  /** Returns these points with normals, copied from rows of {@code nx ny nz}, one after another. */
  public Points3 withNormals(double[] values) {
    return attach(NORMALS.copy(values));
  }

  /** Returns these points with normals, copied from rows of {@code nx ny nz}, one after another. */
  public Points3 withNormals(float[] values) {
    return attach(NORMALS.copy(values));
  }

  /** Returns these points with normals, copied from one array of {@code nx ny nz} per row. */
  public Points3 withNormals(double[][] rows) {
    return attach(NORMALS.copy(rows));
  }

  /** Returns these points with normals, copied from the remaining rows of {@code nx ny nz}. */
  public Points3 withNormals(DoubleBuffer values) {
    return attach(NORMALS.copy(values));
  }

  /** Returns these points with normals, copied from the remaining rows of {@code nx ny nz}. */
  public Points3 withNormals(FloatBuffer values) {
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

  /** Returns the z coordinate of a row, counted from 0. */
  public double z(int row) {
    return coordinate(row, 2);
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
  public Vector3 normal(int row) {
    if (normals == null) {
      throw new IllegalStateException("these points have no normals");
    }
    int first = 3 * Objects.checkIndex(row, size());
    return new Vector3(normals[first], normals[first + 1], normals[first + 2]);
  }

  @Override
  public Points3 select(int... rows) {
    return new Points3(
        gather(sharedCoordinates(), rows), normals == null ? null : gather(normals, rows));
  }

  @Override
  double @Nullable [] sharedNormals() {
    return normals;
  }

  private Points3 attach(double[] given) {
    return new Points3(sharedCoordinates(), onePerRow(given));
  }
}

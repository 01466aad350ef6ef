package org.progx;

import java.io.Serializable;

/**
 * A 3 × 3 matrix that acts on column vectors.
 *
 * @param row0 the top row
 * @param row1 the middle row
 * @param row2 the bottom row
 */
public record Matrix3(Vector3 row0, Vector3 row1, Vector3 row2) implements Serializable {
  /** The identity matrix. */
  public static final Matrix3 IDENTITY = of(1, 0, 0, 0, 1, 0, 0, 0, 1);

  /** Returns the matrix of nine entries, given row by row. */
  public static Matrix3 of(double... entries) {
    Require.that(entries.length == 9, "the number of entries", "9", entries.length);
    return new Matrix3(
        new Vector3(entries[0], entries[1], entries[2]),
        new Vector3(entries[3], entries[4], entries[5]),
        new Vector3(entries[6], entries[7], entries[8]));
  }

  /** Returns one entry. Rows and columns are counted from 0. */
  public double get(int row, int column) {
    Vector3[] rows = {row0, row1, row2};
    return rows[row].toArray()[column];
  }

  /** Returns the product of this matrix and a column vector. */
  public Vector3 times(Vector3 vector) {
    return new Vector3(row0.dot(vector), row1.dot(vector), row2.dot(vector));
  }

  /** Returns the product with this matrix on the left. */
  public Matrix3 times(Matrix3 right) {
    Matrix3 columns = right.transpose();
    return new Matrix3(columns.times(row0), columns.times(row1), columns.times(row2));
  }

  /** Returns the transpose. */
  public Matrix3 transpose() {
    return new Matrix3(
        new Vector3(row0.x(), row1.x(), row2.x()),
        new Vector3(row0.y(), row1.y(), row2.y()),
        new Vector3(row0.z(), row1.z(), row2.z()));
  }

  /** Returns the determinant. */
  public double determinant() {
    return row0.dot(row1.cross(row2));
  }

  /**
   * Returns the inverse.
   *
   * @throws ArithmeticException if the matrix is singular
   */
  public Matrix3 inverse() {
    double scale = 1 / determinant();
    if (!Double.isFinite(scale)) {
      throw new ArithmeticException("the matrix " + this + " has no inverse");
    }
    return new Matrix3(
            row1.cross(row2).times(scale),
            row2.cross(row0).times(scale),
            row0.cross(row1).times(scale))
        .transpose();
  }

  /** Returns the nine entries, row by row. */
  public double[] toArray() {
    return new double[] {
      row0.x(), row0.y(), row0.z(), row1.x(), row1.y(), row1.z(), row2.x(), row2.y(), row2.z()
    };
  }

  @Override
  public String toString() {
    return "[" + row0 + ", " + row1 + ", " + row2 + "]";
  }
}

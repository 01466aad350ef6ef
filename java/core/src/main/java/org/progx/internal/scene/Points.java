package org.progx.internal.scene;

import org.progx.internal.engine.Input;
import org.progx.internal.kernels.Kernels;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.frames.Frame;

/**
 * Points in a {@link Frame}, held twice: rows of doubles for solvers, columns of floats for
 * kernels.
 */
public final class Points {
  private static final double[] NO_NORMALS = {};

  private final int size;
  private final int dimension;
  private final double[] rows;
  private final float[][] columns;
  private final int[] sources;
  private double[] normals = NO_NORMALS;

  public Points(int size, int dimension) {
    this.size = size;
    this.dimension = dimension;
    rows = new double[size * dimension];
    columns = new float[dimension][padded(size)];
    sources = new int[size];
  }

  public static int padded(int count) {
    return (count + Kernels.BLOCK - 1) / Kernels.BLOCK * Kernels.BLOCK;
  }

  public int size() {
    return size;
  }

  public int dimension() {
    return dimension;
  }

  /** The length of a column. */
  public int stride() {
    return padded(size);
  }

  /** Makes point i the image of a row of the input. */
  public void embed(int i, Frame frame, Input input, int row) {
    frame.embed(input.coordinates(), row * input.dimension(), rows, row(i));
    sources[i] = row;
  }

  /** Makes point i a copy of another, normal apart. */
  public void copy(int i, Points other, int point) {
    System.arraycopy(other.rows, other.row(point), rows, row(i), dimension);
    sources[i] = other.sources[point];
  }

  /** A copy of points [first, last), normals apart. */
  public Points slice(int first, int last) {
    Points slice = new Points(last - first, dimension);
    System.arraycopy(rows, row(first), slice.rows, 0, slice.rows.length);
    System.arraycopy(sources, first, slice.sources, 0, slice.size);
    slice.fillColumns();
    return slice;
  }

  /** The row of the input from which a point came. */
  public int source(int i) {
    return sources[i];
  }

  public double[] rows() {
    return rows;
  }

  /** Where a point starts in {@link #rows}. */
  public int row(int i) {
    return i * dimension;
  }

  /** Makes the columns agree with the rows. The padding stays zero. */
  public void fillColumns() {
    for (int c = 0; c < dimension; c++) {
      float[] column = columns[c];
      for (int i = 0; i < size; i++) {
        column[i] = (float) rows[i * dimension + c];
      }
    }
  }

  public boolean hasNormals() {
    return normals.length > 0;
  }

  public void addNormals() {
    if (!hasNormals()) {
      normals = new double[3 * size];
    }
  }

  /** Of either sign, and of length 1 if certain, less if doubtful, and 0 where unknown. */
  public Vec3 normal(int i) {
    return Vec3.at(normals, 3 * i);
  }

  public void setNormal(int i, Vec3 normal) {
    normal.write(normals, 3 * i);
  }

  public float[][] columns() {
    return columns;
  }

  /** A point of two or three dimensions; the first kind has z = 0. */
  public Vec3 point(int i) {
    int row = row(i);
    return new Vec3(rows[row], rows[row + 1], dimension > 2 ? rows[row + 2] : 0);
  }
}

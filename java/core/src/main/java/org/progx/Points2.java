package org.progx;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/** Points in the plane, in any one unit. */
public final class Points2 extends PointSet {
  private static final long serialVersionUID = 1;
  private static final RowLayout LAYOUT = new RowLayout("Points2", 2, "x, y");

  private Points2(double[] coordinates) {
    super(coordinates, LAYOUT.dimension());
  }

  /** Copies rows of {@code x y}, one after another. */
  public static Points2 of(double[] values) {
    return new Points2(LAYOUT.copy(values));
  }

  /** Copies rows of {@code x y}, one after another. */
  public static Points2 of(float[] values) {
    return new Points2(LAYOUT.copy(values));
  }

  /** Copies one array of {@code x y} per row. */
  public static Points2 of(double[][] rows) {
    return new Points2(LAYOUT.copy(rows));
  }

  /** Copies the remaining rows of {@code x y}, leaving the position of the buffer as it is. */
  public static Points2 of(DoubleBuffer values) {
    return new Points2(LAYOUT.copy(values));
  }

  /** Copies the remaining rows of {@code x y}, leaving the position of the buffer as it is. */
  public static Points2 of(FloatBuffer values) {
    return new Points2(LAYOUT.copy(values));
  }

  /** Returns the x coordinate of a row, counted from 0. */
  public double x(int row) {
    return coordinate(row, 0);
  }

  /** Returns the y coordinate of a row, counted from 0. */
  public double y(int row) {
    return coordinate(row, 1);
  }

  @Override
  public Points2 select(int... rows) {
    return new Points2(gather(sharedCoordinates(), rows));
  }
}

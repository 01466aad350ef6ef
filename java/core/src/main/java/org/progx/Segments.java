package org.progx;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/** Line segments in one image, from (x1, y1) to (x2, y2), usually in pixels. */
public final class Segments extends PointSet {
  private static final long serialVersionUID = 1;
  private static final RowLayout LAYOUT = new RowLayout("Segments", 4, "x1, y1, x2, y2");

  private Segments(double[] coordinates) {
    super(coordinates, LAYOUT.dimension());
  }

  /** Copies rows of {@code x1 y1 x2 y2}, one after another. */
  public static Segments of(double[] values) {
    return new Segments(LAYOUT.copy(values));
  }

  /** Copies rows of {@code x1 y1 x2 y2}, one after another. */
  public static Segments of(float[] values) {
    return new Segments(LAYOUT.copy(values));
  }

  /** Copies one array of {@code x1 y1 x2 y2} per row. */
  public static Segments of(double[][] rows) {
    return new Segments(LAYOUT.copy(rows));
  }

  /**
   * Copies the remaining rows of {@code x1 y1 x2 y2}, leaving the position of the buffer as it is.
   */
  public static Segments of(DoubleBuffer values) {
    return new Segments(LAYOUT.copy(values));
  }

  /**
   * Copies the remaining rows of {@code x1 y1 x2 y2}, leaving the position of the buffer as it is.
   */
  public static Segments of(FloatBuffer values) {
    return new Segments(LAYOUT.copy(values));
  }

  /** Returns the x of the first end of a row, counted from 0. */
  public double x1(int row) {
    return coordinate(row, 0);
  }

  /** Returns the y of the first end of a row, counted from 0. */
  public double y1(int row) {
    return coordinate(row, 1);
  }

  /** Returns the x of the second end of a row, counted from 0. */
  public double x2(int row) {
    return coordinate(row, 2);
  }

  /** Returns the y of the second end of a row, counted from 0. */
  public double y2(int row) {
    return coordinate(row, 3);
  }

  @Override
  public Segments select(int... rows) {
    return new Segments(gather(sharedCoordinates(), rows));
  }
}

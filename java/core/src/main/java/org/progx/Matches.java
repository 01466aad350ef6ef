package org.progx;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/**
 * Point matches between two images: (x1, y1) in the first and (x2, y2) in the second, usually in
 * pixels.
 */
public final class Matches extends PointSet {
  private static final long serialVersionUID = 1;
  private static final RowLayout LAYOUT = new RowLayout("Matches", 4, "x1, y1, x2, y2");

  private Matches(double[] coordinates) {
    super(coordinates, LAYOUT.dimension());
  }

  /** Copies rows of {@code x1 y1 x2 y2}, one after another. */
  public static Matches of(double[] values) {
    return new Matches(LAYOUT.copy(values));
  }

  /** Copies rows of {@code x1 y1 x2 y2}, one after another. */
  public static Matches of(float[] values) {
    return new Matches(LAYOUT.copy(values));
  }

  /** Copies one array of {@code x1 y1 x2 y2} per row. */
  public static Matches of(double[][] rows) {
    return new Matches(LAYOUT.copy(rows));
  }

  /**
   * Copies the remaining rows of {@code x1 y1 x2 y2}, leaving the position of the buffer as it is.
   */
  public static Matches of(DoubleBuffer values) {
    return new Matches(LAYOUT.copy(values));
  }

  /**
   * Copies the remaining rows of {@code x1 y1 x2 y2}, leaving the position of the buffer as it is.
   */
  public static Matches of(FloatBuffer values) {
    return new Matches(LAYOUT.copy(values));
  }

  /** Returns the x in the first image, for a row counted from 0. */
  public double x1(int row) {
    return coordinate(row, 0);
  }

  /** Returns the y in the first image, for a row counted from 0. */
  public double y1(int row) {
    return coordinate(row, 1);
  }

  /** Returns the x in the second image, for a row counted from 0. */
  public double x2(int row) {
    return coordinate(row, 2);
  }

  /** Returns the y in the second image, for a row counted from 0. */
  public double y2(int row) {
    return coordinate(row, 3);
  }

  @Override
  public Matches select(int... rows) {
    return new Matches(gather(sharedCoordinates(), rows));
  }
}

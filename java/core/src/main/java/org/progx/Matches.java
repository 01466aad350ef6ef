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
}

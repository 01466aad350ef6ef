package org.progx;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/**
 * 2D–3D correspondences: (u, v) in pixels in an undistorted image, and (x, y, z) in the object's
 * own frame and unit.
 */
public final class Correspondences extends PointSet {
  private static final long serialVersionUID = 1;
  private static final RowLayout LAYOUT = new RowLayout("Correspondences", 5, "u, v, x, y, z");

  private Correspondences(double[] coordinates) {
    super(coordinates, LAYOUT.dimension());
  }

  /** Copies rows of {@code u v x y z}, one after another. */
  public static Correspondences of(double[] values) {
    return new Correspondences(LAYOUT.copy(values));
  }

  /** Copies rows of {@code u v x y z}, one after another. */
  public static Correspondences of(float[] values) {
    return new Correspondences(LAYOUT.copy(values));
  }

  /** Copies one array of {@code u v x y z} per row. */
  public static Correspondences of(double[][] rows) {
    return new Correspondences(LAYOUT.copy(rows));
  }

  /**
   * Copies the remaining rows of {@code u v x y z}, leaving the position of the buffer as it is.
   */
  public static Correspondences of(DoubleBuffer values) {
    return new Correspondences(LAYOUT.copy(values));
  }

  /**
   * Copies the remaining rows of {@code u v x y z}, leaving the position of the buffer as it is.
   */
  public static Correspondences of(FloatBuffer values) {
    return new Correspondences(LAYOUT.copy(values));
  }

  @Override
  public Correspondences select(int... rows) {
    return new Correspondences(gather(sharedCoordinates(), rows));
  }
}

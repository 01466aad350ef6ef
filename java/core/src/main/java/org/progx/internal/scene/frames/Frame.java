package org.progx.internal.scene.frames;

/**
 * Takes input rows to the coordinates in which a fit works: centred, and scaled so that the scene
 * is as spread as a uniform square or cube of side 1. Residuals are then shares of the scene's
 * size.
 */
public interface Frame {
  int MAX_POSITION_DIMENSION = 8;

  /** Of an embedded row. */
  int dimension();

  /** The length of a residual of 1, in the caller's units. */
  double unit();

  /** Embeds the input row that starts at {@code from} as the row that starts at {@code to}. */
  void embed(double[] input, int from, double[] rows, int to);

  /** Of the space in which neighbours are sought. */
  int positionDimension();

  /** Places the embedded row that starts at {@code from} in that space. */
  default void locate(double[] rows, int from, float[] positions, int to) {
    for (int c = 0; c < positionDimension(); c++) {
      positions[to + c] = (float) rows[from + c];
    }
  }

  /**
   * Whether a residual is a distance in that very space, so that a band around a model is a part of
   * the scene.
   */
  default boolean isSpatial() {
    return false;
  }

  /**
   * The width over which this row's residual would spread if the row were clutter. A small residual
   * is evidence only against that.
   */
  default double clutterWidth(double[] rows, int from) {
    return 1;
  }

  /** How far each of these embedded rows is to be believed, from 0 to 1; empty if all are alike. */
  default float[] rowWeights(double[] rows, int count) {
    return new float[0];
  }
}

package org.progx.internal.models;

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
}

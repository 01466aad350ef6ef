package org.progx.internal.scene;

/**
 * The first {@code count} of some points, each with the weight of its squared residual.
 *
 * @param minSigma finer detail counts as noise
 */
@SuppressWarnings("ArrayRecordComponent") // Lent for one call.
public record Subset(int[] indices, float[] weights, int count, double minSigma) {
  /** Single precision resolves no less. */
  private static final double FINEST_SIGMA = 1e-7;

  public Subset(int[] indices, float[] weights, int count) {
    this(indices, weights, count, FINEST_SIGMA);
  }
}

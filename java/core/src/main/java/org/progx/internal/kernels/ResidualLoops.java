package org.progx.internal.kernels;

/**
 * What the classes' residual kernels share.
 *
 * <p>HotSpot 17 vectorises a loop only if its constants are in locals and it has no more than about
 * fifteen operations. So a kernel is a few such passes, which is ten times as fast as one.
 */
public final class ResidualLoops {
  /** It keeps out NaN, and sends a point behind the camera far away. */
  public static final float LEAST_DIVISOR = 1e-20f;

  /** In floats. A thread keeps no longer array between calls. */
  private static final int MAX_KEPT_SCRATCH = 1 << 17;

  private static final ThreadLocal<float[]> SCRATCH = ThreadLocal.withInitial(() -> new float[0]);

  private ResidualLoops() {}

  /** Writes the affine function whose four coefficients start at {@code p[row]}. */
  public static void affine(
      float[] p, int row, float[] x, float[] y, float[] z, int first, int count, float[] values) {
    float a = p[row], b = p[row + 1], c = p[row + 2], d = p[row + 3];
    for (int i = first; i < first + count; i++) {
      values[i] = a * x[i] + b * y[i] + c * z[i] + d;
    }
  }

  /** This thread's spare array, of at least this length. */
  public static float[] scratch(int length) {
    float[] kept = SCRATCH.get();
    if (kept.length >= length) {
      return kept;
    }
    if (length > MAX_KEPT_SCRATCH) {
      return new float[length];
    }
    float[] grown = new float[Math.min(2 * length, MAX_KEPT_SCRATCH)];
    SCRATCH.set(grown);
    return grown;
  }
}

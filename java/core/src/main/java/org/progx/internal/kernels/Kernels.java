package org.progx.internal.kernels;

/**
 * What the loops share. Each works on {@code [first, first + count)} of all its arrays, outputs
 * included, because HotSpot vectorises a loop only if its arrays have one index.
 */
public final class Kernels {
  /** Points are padded to a multiple of this, as they are for the widest native vector. */
  public static final int BLOCK = 16;

  /** The squared residual of a point that a model cannot explain; no kernel gives more, or NaN. */
  public static final float FAR_SQUARED = 1e12f;

  /** The cost of a label that a point may not take. A few of them can be summed in 32 bits. */
  public static final int FORBIDDEN = 1 << 26;

  /**
   * Steps of a score per octave of squared residual, or per point under the truncated quadratic.
   */
  public static final int SCORE_STEPS = 256;

  /** The coordinates of an embedded track, but its last. */
  public static final int TRACK_AXES = 12;

  private Kernels() {}
}

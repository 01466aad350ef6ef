package org.progx.internal.kernels;

import static org.progx.internal.kernels.Kernels.FORBIDDEN;
import static org.progx.internal.kernels.Kernels.SCORE_STEPS;

/** From squared residuals to scores and labelling costs. */
public final class CostLoops {
  private static final int MANTISSA_BITS = 23;

  /** The bits of a positive float, read as an integer, are its logarithm, linear in each octave. */
  private static final int SCORE_SHIFT = 15;

  private static final float STEP = 1f / (1 << MANTISSA_BITS);

  /** Of the logarithm over its chord, as a parabola. */
  private static final float BULGE = 0.3466f;

  private CostLoops() {}

  /** Sum of max(0, log2(limit / (squared * scale + blur))), for limits that are not negative. */
  public static long logarithmicScore(
      float[] squared, float[] limits, float scale, float blur, int first, int count) {
    long sum = 0;
    for (int i = first; i < first + count; i++) {
      sum += gain(limits[i], squared[i] * scale + blur);
    }
    return sum;
  }

  /**
   * The logarithmic score at a scale of 1, less a weight times that at a smaller scale. Neither
   * loop can be vectorised, so one pass that skips the far points is much the faster.
   */
  public static double contrastScore(
      float[] squared,
      float[] limits,
      float scale,
      double weight,
      float blur,
      int first,
      int count) {
    long narrow = 0;
    long wide = 0;
    for (int i = first; i < first + count; i++) {
      float reached = squared[i] * scale + blur;
      if (reached < limits[i]) {
        wide += gain(limits[i], reached);
        narrow += gain(limits[i], squared[i] + blur);
      }
    }
    return (double) narrow - weight * (double) wide;
  }

  /** Sum of max(0, min(1 - squared * scale, cap)): equation 3 of the paper. */
  public static long truncatedScore(
      float[] squared, float[] caps, float scale, int first, int count) {
    long sum = 0;
    for (int i = first; i < first + count; i++) {
      float gain = 1f - squared[i] * scale;
      if (gain > 0) {
        sum += (int) (Math.max(Math.min(gain, caps[i]), 0f) * SCORE_STEPS);
      }
    }
    return sum;
  }

  /** Writes slope * log2(1 + squared * scale), or FORBIDDEN where squared exceeds the limit. */
  public static void studentCosts(
      float[] squared, float scale, float slope, float limit, int first, int count, int[] costs) {
    for (int i = first; i < first + count; i++) {
      float r2 = squared[i];
      costs[i] = r2 > limit ? FORBIDDEN : (int) (slope * approximateLog2(1f + r2 * scale));
    }
  }

  /** Writes squared * scale, or FORBIDDEN where squared exceeds the limit. */
  public static void quadraticCosts(
      float[] squared, float scale, float limit, int first, int count, int[] costs) {
    for (int i = first; i < first + count; i++) {
      float r2 = squared[i];
      costs[i] = r2 > limit ? FORBIDDEN : (int) (r2 * scale);
    }
  }

  private static int gain(float limit, float reached) {
    int gain =
        (Float.floatToRawIntBits(limit) >> SCORE_SHIFT)
            - (Float.floatToRawIntBits(reached) >> SCORE_SHIFT);
    return gain & ~(gain >> 31);
  }

  /** Within 0.008 of the logarithm to base 2, and increasing. */
  private static float approximateLog2(float x) {
    int bits = Float.floatToRawIntBits(x) - (127 << MANTISSA_BITS);
    float fraction = (float) (bits & ((1 << MANTISSA_BITS) - 1)) * STEP;
    return (float) bits * STEP + BULGE * fraction * (1f - fraction);
  }
}

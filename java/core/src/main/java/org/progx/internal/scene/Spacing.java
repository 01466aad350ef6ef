package org.progx.internal.scene;

import static org.progx.internal.models.algebra.Logarithm.logarithm;

import java.util.Arrays;

/** How densely a scene is sampled. */
public final class Spacing {
  /** Times the median; four deviations, in one direction. */
  private static final double SQUARED_TAIL = 36;

  /** Distinct rows can share a position. */
  private static final double LEAST_SQUARED = 1e-14;

  /** At radius 1; near enough in 2 to 8 dimensions. */
  private static final double BALL_VOLUME = 4;

  private Spacing() {}

  /** The value that this share of the others is below. There must be one. */
  public static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) (share * (values.length - 1))];
  }

  /**
   * The standard deviation in one direction of some squared residuals, less those that are far
   * beyond their median: the tail would drown the rest.
   */
  public static double deviationOf(double[] squares, int directions) {
    double tail = SQUARED_TAIL * quantile(squares, 0.5);
    double sum = 0;
    int count = 0;
    for (double value : squares) {
      if (value <= tail) {
        sum += value;
        count++;
      }
    }
    return Math.sqrt(sum / ((double) count * directions));
  }

  /** Per point, the logarithm of the distance to its nth neighbour. */
  public static double[] logSpacings(Scene scene, int nth) {
    double[] spacings = new double[scene.size()];
    for (int i = 0; i < spacings.length; i++) {
      spacings[i] = logarithm(scene.reach(i, nth) + LEAST_SQUARED) / 2;
    }
    return spacings;
  }

  /** The same, if as many points filled the frame's unit cube evenly. */
  public static double uniformLogSpacing(Scene scene, int nth) {
    return logarithm(nth / (BALL_VOLUME * scene.size())) / scene.positionDimension;
  }
}

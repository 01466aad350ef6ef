package org.progx.internal.scene;

import static org.progx.internal.models.algebra.Logarithm.logarithm;

import java.util.Arrays;

/** How densely and how finely a scene is sampled. */
public final class Spacing {
  /** Times the median; four deviations, in one direction. */
  private static final double SQUARED_TAIL = 36;

  /** Distinct rows can share a position. */
  private static final double LEAST_SQUARED = 1e-14;

  /** At radius 1; near enough in 2 to 8 dimensions. */
  private static final double BALL_VOLUME = 4;

  private static final int PROBES = 512;

  /** Steps may grow with distance; the coarse ones matter. */
  private static final double COARSE_SHARE = 0.75;

  private static final double LEAST_TIED = 0.6;

  /** Of a step, against the distance to neighbours. */
  private static final double SQUARED_STRETCH = 4;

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

  /**
   * Per coordinate, the step in which its values come, as pixels, voxels and the depths of many
   * cameras do; 0 if they come in none, or in none that is fine beside the distance between
   * neighbours.
   */
  public static double[] coordinateSteps(Scene scene) {
    int count = Math.min(PROBES, scene.size());
    Points points = scene.points;
    double[] steps = new double[points.dimension()];
    double[] values = new double[count];
    double[] gaps = new double[count]; // of each value that is on a level next to another level
    for (int c = 0; c < steps.length; c++) {
      for (int i = 0; i < count; i++) {
        values[i] = points.rows()[points.row(scene.shuffled[i]) + c];
      }
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      int tied = 0;
      for (int i = 0; i < count; i++) {
        double gap = gapToNextLevel(sorted, values[i]);
        float reach = scene.reach(scene.shuffled[i], scene.neighborCount);
        if (gap > 0 && gap * gap <= SQUARED_STRETCH * reach) {
          gaps[tied++] = gap;
        }
      }
      if (tied > LEAST_TIED * count) {
        steps[c] = quantile(Arrays.copyOf(gaps, tied), COARSE_SHARE);
      }
    }
    return steps;
  }

  /**
   * A level is a value that occurs more than once. Gives the distance from one to the nearest other
   * value, if that is a level too, and else 0.
   */
  private static double gapToNextLevel(double[] sorted, double value) {
    int count = sorted.length;
    int below = countBelow(sorted, value) - 1;
    int above = countBelow(sorted, Math.nextUp(value));
    if (above - below < 3 || (below < 0 && above == count)) {
      return 0;
    }
    if (below < 0 || (above < count && sorted[above] - value < value - sorted[below])) {
      return above + 1 < count && sorted[above + 1] == sorted[above] ? sorted[above] - value : 0;
    }
    return below > 0 && sorted[below - 1] == sorted[below] ? value - sorted[below] : 0;
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

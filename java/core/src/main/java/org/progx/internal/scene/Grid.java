package org.progx.internal.scene;

import java.util.Arrays;
import org.progx.internal.models.algebra.Vec3;

/**
 * The steps in which coordinates come, as pixels, voxels and the depths of many cameras do. Each
 * row or layer of such a grid is exact, and yet says no more about a shape than the step allows.
 */
public final class Grid {
  private static final int PROBES = 8192;

  // The gaps between distinct values that give the step at one of them, and how far their median
  // may be above the least. Steps may grow with distance, and be rounded themselves.
  private static final int GAPS_AROUND = 6;
  private static final double UNEVENNESS = 1.55;

  /** Residuals come in steps only if every coordinate with this much of the normal does. */
  private static final double LEAST_COMPONENT = 0.3;

  private static final double LONGEST_STEP = 8; // in radii of a neighbourhood
  private static final double COARSE_SHARE = 0.75;
  private static final double DEVIATION_PER_STEP = 0.289; // of a uniform error: the root of 1/12

  private static final Axis CONTINUOUS = new Axis(new double[0], new double[0], 0);

  private final Axis[] axes = {CONTINUOUS, CONTINUOUS, CONTINUOUS};

  /**
   * One coordinate.
   *
   * @param values distinct and ascending; none if they come in no steps
   * @param steps at each value
   * @param coarse a value whose step few exceed
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Axis(double[] values, double[] steps, double coarse) {
    /** Infinite where the normal has too little of this coordinate for it to matter. */
    double stepAt(double value, double component) {
      if (component < LEAST_COMPONENT) {
        return Double.POSITIVE_INFINITY;
      }
      if (values.length == 0) {
        return 0;
      }
      int found = Arrays.binarySearch(values, value + 0.0);
      return steps[Math.min(found >= 0 ? found : -found - 1, values.length - 1)];
    }
  }

  public Grid(Points points) {
    int count = Math.min(points.size(), PROBES);
    Random random = new Random(0, 0, 0);
    int[] probes = new int[count];
    for (int i = 0; i < count; i++) {
      int first = (int) ((long) i * points.size() / count);
      int last = (int) ((i + 1L) * points.size() / count);
      probes[i] = first + random.below(last - first);
    }
    for (int c = 0; c < points.dimension(); c++) {
      double[] values = new double[count];
      for (int i = 0; i < count; i++) {
        values[i] = points.rows()[points.row(probes[i]) + c] + 0.0; // -0 equals 0
      }
      axes[c] = axisOf(values);
    }
  }

  /**
   * The deviation along a unit normal that rounding to the grid causes at a point. Steps far longer
   * than the radius of the point's neighbourhood are gaps between things, and do not count.
   */
  public double rounding(Vec3 point, Vec3 normal, double radius) {
    double x = Math.abs(normal.x()), y = Math.abs(normal.y()), z = Math.abs(normal.z());
    double step =
        Math.min(
            Math.min(axes[0].stepAt(point.x(), x), axes[1].stepAt(point.y(), y)),
            axes[2].stepAt(point.z(), z));
    return step <= LONGEST_STEP * radius
        ? DEVIATION_PER_STEP * step * Math.max(Math.max(x, y), z)
        : 0;
  }

  /** The same where the steps are among the coarsest. */
  public double coarseRounding(Vec3 normal, double radius) {
    return rounding(new Vec3(axes[0].coarse, axes[1].coarse, axes[2].coarse), normal, radius);
  }

  // A value is on a grid if the gaps around it are alike, as they seldom are by chance.
  private static Axis axisOf(double[] values) {
    int probes = values.length;
    Arrays.sort(values);
    int[] counts = new int[probes];
    int distinct = 0;
    for (double value : values) {
      if (distinct == 0 || value != values[distinct - 1]) {
        values[distinct++] = value;
      }
      counts[distinct - 1]++;
    }
    if (distinct <= GAPS_AROUND) {
      return CONTINUOUS;
    }
    double[] steps = new double[distinct];
    double[] gaps = new double[GAPS_AROUND];
    int regular = 0;
    for (int i = 0; i < distinct; i++) {
      int first = Math.min(Math.max(i - GAPS_AROUND / 2, 0), distinct - 1 - GAPS_AROUND);
      for (int k = 0; k < GAPS_AROUND; k++) {
        gaps[k] = values[first + k + 1] - values[first + k];
      }
      Arrays.sort(gaps);
      steps[i] = gaps[GAPS_AROUND / 2];
      regular += steps[i] <= UNEVENNESS * gaps[0] ? counts[i] : 0;
    }
    if (2 * regular <= probes) {
      return CONTINUOUS;
    }
    double coarse = Spacing.quantile(steps, COARSE_SHARE);
    int at = 0;
    while (steps[at] != coarse) {
      at++;
    }
    return new Axis(Arrays.copyOf(values, distinct), steps, values[at]);
  }
}

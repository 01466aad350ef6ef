package org.progx.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /**
   * Residuals come in steps only if every coordinate with this much of the normal does: the heights
   * over a grid are exact. A depth is rounded whatever the other two coordinates are.
   */
  private static final double LEAST_COMPONENT = 0.3;

  // In radii of a neighbourhood: between layers that tile a view, and between any others.
  private static final double LONGEST_DEPTH_STEP = 8;
  private static final double LONGEST_STEP = 1;

  // Whether layers tile a view is asked of so many probes, each among so many others. It is so if
  // the probe beside one is also the closer in depth for this share of them.
  private static final int VIEW_PROBES = 64;
  private static final int VIEW_OTHERS = 1024;
  private static final double LEAST_TILED = 0.7;

  private static final double COARSE_SHARE = 0.75;
  private static final double DEVIATION_PER_STEP = 0.289; // of a uniform error: the root of 1/12

  private final List<Axis> axes = new ArrayList<>();
  private int stepped; // of the axes
  private Vec3 coarse = Vec3.ZERO; // a place whose steps few exceed

  /**
   * One coordinate.
   *
   * @param values distinct and ascending; none if they come in no steps
   * @param steps at each value
   * @param longestStep in radii of a neighbourhood
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Axis(Vec3 direction, double[] values, double[] steps, double longestStep) {
    static Axis continuous(Vec3 direction) {
      return new Axis(direction, new double[0], new double[0], 0);
    }

    double stepAt(Vec3 point) {
      int found = Arrays.binarySearch(values, point.dot(direction) + 0.0);
      return steps[Math.min(found >= 0 ? found : -found - 1, values.length - 1)];
    }
  }

  /** Along the axes of the coordinates. */
  public Grid(Points points) {
    Vec3[] probes = probesOf(points);
    Vec3[] directions = {new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)};
    for (int c = 0; c < points.dimension(); c++) {
      axes.add(axisOf(probes, directions[c], 0));
    }
  }

  /** Along one unit vector, on which places closer than the tolerance are one. */
  Grid(Points points, Vec3 direction, double tolerance) {
    axes.add(axisOf(probesOf(points), direction, tolerance));
  }

  boolean hasSteps() {
    return stepped > 0;
  }

  /**
   * The deviation along a unit normal that rounding to the grid causes at a point. Steps far longer
   * than the radius of the point's neighbourhood are gaps between things, and do not count.
   */
  public double rounding(Vec3 point, Vec3 normal, double radius) {
    boolean depths = axes.size() == 3 && stepped == 1;
    double step = Double.POSITIVE_INFINITY;
    double longest = 0;
    double component = 0;
    for (Axis axis : axes) {
      double along = Math.abs(normal.dot(axis.direction));
      if (along < LEAST_COMPONENT || (depths && axis.values.length == 0)) {
        continue;
      }
      if (axis.values.length == 0) {
        return 0;
      }
      double own = axis.stepAt(point);
      if (own < step) {
        step = own;
        longest = axis.longestStep;
      }
      component = along > component ? along : component;
    }
    return step <= longest * radius ? DEVIATION_PER_STEP * step * component : 0;
  }

  /** The same where the steps are among the coarsest. */
  public double coarseRounding(Vec3 normal, double radius) {
    return rounding(coarse, normal, radius);
  }

  private static Vec3[] probesOf(Points points) {
    int count = Math.min(points.size(), PROBES);
    Random random = new Random(0, 0, 0);
    Vec3[] probes = new Vec3[count];
    for (int i = 0; i < count; i++) {
      int first = (int) ((long) i * points.size() / count);
      int last = (int) ((i + 1L) * points.size() / count);
      probes[i] = points.point(first + random.below(last - first));
    }
    return probes;
  }

  // Seen along the direction, a depth camera's layers lie side by side, and storeys hide one
  // another.
  private static boolean tilesAView(Vec3[] probes, Vec3 direction) {
    Random random = new Random(0, 0, 0);
    int closer = 0;
    for (int asked = 0; asked < VIEW_PROBES; asked++) {
      int own = random.below(probes.length);
      double least = Double.POSITIVE_INFINITY;
      double depth = 0;
      for (int k = 0; k < VIEW_OTHERS; k++) {
        int other = random.below(probes.length);
        Vec3 step = probes[other].minus(probes[own]);
        double aside = step.cross(direction).squaredNorm();
        if (other != own && aside < least) {
          least = aside;
          depth = Math.abs(step.dot(direction));
        }
      }
      Vec3 anywhere = probes[random.below(probes.length)].minus(probes[own]);
      closer += depth < Math.abs(anywhere.dot(direction)) ? 1 : 0;
    }
    return closer > LEAST_TILED * VIEW_PROBES;
  }

  // A value is on a grid if the gaps around it are alike, as they seldom are by chance.
  private Axis axisOf(Vec3[] probes, Vec3 direction, double tolerance) {
    double[] all = new double[probes.length];
    Arrays.setAll(all, i -> probes[i].dot(direction) + 0.0); // -0 equals 0
    Arrays.sort(all);
    double[] values = new double[all.length];
    int[] counts = new int[all.length];
    int distinct = 0;
    for (int i = 0; i < all.length; i++) {
      if (i == 0 || all[i] - all[i - 1] > tolerance) {
        values[distinct++] = all[i];
      }
      counts[distinct - 1]++;
    }
    if (distinct <= GAPS_AROUND) {
      return Axis.continuous(direction);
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
    if (2 * regular <= all.length) {
      return Axis.continuous(direction);
    }
    double coarseStep = Spacing.quantile(steps, COARSE_SHARE);
    int at = 0;
    while (steps[at] != coarseStep) {
      at++;
    }
    coarse = coarse.plus(direction.times(values[at]));
    stepped++;
    double longest = tilesAView(probes, direction) ? LONGEST_DEPTH_STEP : LONGEST_STEP;
    return new Axis(direction, Arrays.copyOf(values, distinct), steps, longest);
  }
}

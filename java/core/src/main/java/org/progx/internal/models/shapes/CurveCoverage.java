package org.progx.internal.models.shapes;

import static org.progx.internal.models.algebra.Turn.RADIANS_PER_TURN;
import static org.progx.internal.models.algebra.Turn.turnOf;

import java.util.Arrays;

/**
 * The share of a curve that some points cover. A gap between consecutive points is covered unless
 * it is several times the typical one. Points are counted in whole steps along the curve, so
 * neither their order nor repeated ones matter, and the cost beyond adding them is bounded.
 */
public final class CurveCoverage {
  private static final int CURVE_STEPS = 1 << 14;

  /**
   * A hole is a gap over this many times the mean of the shorter ones. Evenly random points leave
   * under 1% of a curve in such gaps.
   */
  private static final long HOLE_GAPS = 7;

  private final long[] occupied = new long[CURVE_STEPS / 64];
  private long count;
  private long distanceSum; // in steps

  /** The place along the curve and the distance from it, both as shares of the curve's length. */
  public void add(double place, double distance) {
    int step = steps(place);
    occupied[step / 64] |= 1L << (step % 64);
    distanceSum += steps(distance);
    count++;
  }

  /** A point at this offset from the centre of a circle. */
  public void addAround(double x, double y, double radius) {
    add(turnOf(x, y), Math.abs(Math.sqrt(x * x + y * y) - radius) / (RADIANS_PER_TURN * radius));
  }

  /** Of a closed curve. */
  public double ofLoop() {
    int[] gaps = gaps();
    if (gaps.length == 0) {
      return 0;
    }
    int[] all = Arrays.copyOf(gaps, gaps.length + 1);
    all[gaps.length] = CURVE_STEPS - Arrays.stream(gaps).sum();
    return coveredShare(all);
  }

  /** Of the stretch from the first point to the last. It feeds no decision, so C++ has none. */
  public double ofStretch() {
    int[] gaps = gaps();
    return gaps.length == 0 ? 1 : coveredShare(gaps);
  }

  private static int steps(double share) {
    return Math.max(0, Math.min((int) (share * CURVE_STEPS), CURVE_STEPS - 1));
  }

  /**
   * Points that are closer along the curve than they are to it, as those across a broad stroke are,
   * count as one.
   */
  private int[] gaps() {
    int[] gaps = new int[(int) Math.min(count, CURVE_STEPS)];
    int found = 0;
    int last = -1;
    for (int word = 0; word < occupied.length; word++) {
      for (long bits = occupied[word]; bits != 0; bits &= bits - 1) {
        int step = 64 * word + Long.numberOfTrailingZeros(bits);
        if (last < 0) {
          last = step;
        } else if ((step - last) * count > distanceSum) {
          gaps[found++] = step - last;
          last = step;
        }
      }
    }
    return Arrays.copyOf(gaps, found);
  }

  /**
   * The shorter half of the gaps are no holes. Of a hole, the points at its ends cover a typical
   * gap.
   */
  private static double coveredShare(int[] gaps) {
    Arrays.sort(gaps);
    long whole = 0;
    long covered = 0;
    long taken = 0;
    for (int gap : gaps) {
      whole += gap;
      if (2 * taken < gaps.length - 1 || gap * taken <= HOLE_GAPS * covered) {
        covered += gap;
        taken++;
      }
    }
    return (double) (covered * gaps.length) / (double) (taken * whole);
  }
}

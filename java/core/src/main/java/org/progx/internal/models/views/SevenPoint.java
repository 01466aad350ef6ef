package org.progx.internal.models.views;

import java.util.ArrayList;
import java.util.List;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Pencil;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;

/**
 * The seven-point solver. Both images are centred on the last match. That makes f33 zero, and
 * leaves six equations in eight unknowns.
 */
final class SevenPoint {
  private static final int EQUATIONS = 6;
  private static final int UNKNOWNS = 8;

  /**
   * As a share of an equation's size. A smaller pivot is rounding: the matches fit a homography.
   */
  private static final double LEAST_PIVOT = 1e-10;

  private SevenPoint() {}

  /**
   * The fundamental matrices, of any scale, that put seven matches on their epipolar lines and in
   * front of both cameras: up to three.
   */
  static List<Mat3> solve(Points points, int[] sample) {
    double[] rows = points.rows();
    int origin = points.row(sample[EQUATIONS]);
    double[] system = new double[EQUATIONS * UNKNOWNS];
    for (int r = 0; r < EQUATIONS; r++) {
      int row = points.row(sample[r]);
      double x = rows[row] - rows[origin];
      double y = rows[row + 1] - rows[origin + 1];
      double u = rows[row + 2] - rows[origin + 2];
      double v = rows[row + 3] - rows[origin + 3];
      new Vec3(u * x, u * y, u).write(system, r * UNKNOWNS);
      new Vec3(v * x, v * y, v).write(system, r * UNKNOWNS + 3);
      system[r * UNKNOWNS + 6] = x;
      system[r * UNKNOWNS + 7] = y;
    }
    List<Mat3> basis = nullSpace(system.clone());
    if (basis.isEmpty()) {
      return basis;
    }
    List<Mat3> matrices = new ArrayList<>(3);
    for (Mat3 f : Pencil.singularCombinations(basis.get(0), basis.get(1))) {
      if (isOriented(f, system)) {
        matrices.add(uncentered(f, rows, origin));
      }
    }
    return matrices;
  }

  /** Two matrices that span the solutions, or none, by Gauss-Jordan with column pivoting. */
  private static List<Mat3> nullSpace(double[] system) {
    double size = 0;
    for (int at = 0; at < EQUATIONS * UNKNOWNS; at += UNKNOWNS) {
      size +=
          Math.abs(system[at + 2])
              + Math.abs(system[at + 5])
              + Math.abs(system[at + 6])
              + Math.abs(system[at + 7]);
    }
    int[] pivots = new int[EQUATIONS];
    int determined = 0;
    for (int r = 0; r < EQUATIONS; r++) {
      pivots[r] = NormalEquations.largestEntry(system, r * UNKNOWNS, UNKNOWNS);
      if (!(Math.abs(system[r * UNKNOWNS + pivots[r]]) > LEAST_PIVOT * size)) {
        return List.of();
      }
      eliminate(system, r * UNKNOWNS, pivots[r]);
      determined |= 1 << pivots[r];
    }
    int first = Integer.numberOfTrailingZeros(~determined);
    int second = Integer.numberOfTrailingZeros(~(determined | 1 << first));
    return List.of(solution(system, pivots, first), solution(system, pivots, second));
  }

  private static void eliminate(double[] system, int row, int pivot) {
    double inverse = 1 / system[row + pivot];
    for (int c = 0; c < UNKNOWNS; c++) {
      system[row + c] *= inverse;
    }
    for (int other = 0; other < EQUATIONS * UNKNOWNS; other += UNKNOWNS) {
      if (other != row) {
        double factor = system[other + pivot];
        for (int c = 0; c < UNKNOWNS; c++) {
          system[other + c] -= factor * system[row + c];
        }
      }
    }
  }

  private static Mat3 solution(double[] reduced, int[] pivots, int freeColumn) {
    double[] entries = new double[9];
    entries[freeColumn] = -1;
    for (int r = 0; r < EQUATIONS; r++) {
      entries[pivots[r]] = reduced[r * UNKNOWNS + freeColumn];
    }
    return Mat3.at(entries);
  }

  /**
   * The oriented epipolar constraint of Chum, Werner and Matas (ICPR 2004): the line from the
   * epipole to the second point and the epipolar line of the first agree in sign, for all matches
   * or for none.
   */
  private static boolean isOriented(Mat3 f, double[] system) {
    Vec3 epipole = f.transposed().nullVector();
    double last = epipole.y() * f.xz() - epipole.x() * f.yz();
    for (int at = 0; at < EQUATIONS * UNKNOWNS; at += UNKNOWNS) {
      Vec3 line = f.times(new Vec3(system[at + 6], system[at + 7], 1));
      if (epipole.cross(new Vec3(system[at + 2], system[at + 5], 1)).dot(line) * last < 0) {
        return false;
      }
    }
    return true;
  }

  private static Mat3 uncentered(Mat3 f, double[] rows, int origin) {
    Vec3 last = f.z().minus(f.x().times(rows[origin + 2])).minus(f.y().times(rows[origin + 3]));
    double[] entries = Mat3.ofRows(f.x(), f.y(), last).entries();
    for (int at = 0; at < 9; at += 3) {
      entries[at + 2] =
          entries[at + 2] - entries[at] * rows[origin] - entries[at + 1] * rows[origin + 1];
    }
    return Mat3.at(entries);
  }
}

package org.progx;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * A rigid motion seen by an affine camera: the affine subspace in which its tracks lie. Tracks are
 * laid out as the rows of {@link Tracks}. The arrays are copied on the way in and out.
 *
 * @param mean the mean track, in pixels
 * @param basis up to three orthonormal tracks that span the subspace
 */
@SuppressWarnings("ArrayRecordComponent") // Copied and compared by value.
public record Motion(double[] mean, double[][] basis) implements Model {
  private static final int MAX_RANK = 3;

  /** Checks that all the tracks have one even length. */
  public Motion {
    mean = mean.clone();
    basis = copyOf(basis);
    Require.that(mean.length % 2 == 0, "the length of the mean track", "even", mean.length);
    Require.between("the number of basis tracks", basis.length, 0, MAX_RANK);
    for (double[] track : basis) {
      checkLength(track, mean.length);
    }
  }

  /** Returns a copy of the mean track, in pixels. */
  @Override
  public double[] mean() {
    return mean.clone();
  }

  /** Returns a copy of the orthonormal basis tracks. */
  @Override
  public double[][] basis() {
    return copyOf(basis);
  }

  /** Returns the number of frames. */
  public int frames() {
    return mean.length / 2;
  }

  /** Returns the track of this motion nearest to the given one, whose NaN gaps it fills. */
  public double[] project(double[] track) {
    checkLength(track, mean.length);
    double[] nearest = mean.clone();
    DMatrixRMaj coefficients = coefficientsOf(track);
    for (int k = 0; k < basis.length; k++) {
      for (int i = 0; i < nearest.length; i++) {
        nearest[i] += coefficients.get(k) * basis[k][i];
      }
    }
    return nearest;
  }

  /** Returns the root mean square, over the visible frames, of a track's distance in pixels. */
  public double distance(double[] track) {
    double[] nearest = project(track);
    int[] visible = visibleColumns(track);
    double sum = 0;
    for (int i : visible) {
      sum += (track[i] - nearest[i]) * (track[i] - nearest[i]);
    }
    return Math.sqrt(2 * sum / visible.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Motion that
        && Arrays.equals(mean, that.mean)
        && Arrays.deepEquals(basis, that.basis);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(mean) + Arrays.deepHashCode(basis);
  }

  @Override
  public String toString() {
    return "Motion[frames=" + frames() + ", rank=" + basis.length + "]";
  }

  private DMatrixRMaj coefficientsOf(double[] track) {
    int[] visible = visibleColumns(track);
    DMatrixRMaj coefficients = new DMatrixRMaj(basis.length, 1);
    if (visible.length == 0 || basis.length == 0) {
      return coefficients;
    }
    DMatrixRMaj directions = new DMatrixRMaj(visible.length, basis.length);
    DMatrixRMaj offsets = new DMatrixRMaj(visible.length, 1);
    for (int row = 0; row < visible.length; row++) {
      offsets.set(row, track[visible[row]] - mean[visible[row]]);
      for (int k = 0; k < basis.length; k++) {
        directions.set(row, k, basis[k][visible[row]]);
      }
    }
    SolvePseudoInverseSvd_DDRM solver =
        new SolvePseudoInverseSvd_DDRM(visible.length, basis.length);
    solver.setA(directions);
    solver.solve(offsets, coefficients);
    return coefficients;
  }

  private static int[] visibleColumns(double[] track) {
    return IntStream.range(0, track.length)
        .filter(i -> Double.isFinite(track[i / 2 * 2]) && Double.isFinite(track[i / 2 * 2 + 1]))
        .toArray();
  }

  private static void checkLength(double[] track, int length) {
    Require.that(track.length == length, "the length of a track", "" + length, track.length);
  }

  private static double[][] copyOf(double[][] tracks) {
    return Arrays.stream(tracks).map(double[]::clone).toArray(double[][]::new);
  }
}

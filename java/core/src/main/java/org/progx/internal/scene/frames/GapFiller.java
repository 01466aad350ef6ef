package org.progx.internal.scene.frames;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Vectors;

/**
 * Completes tracks from their neighbours. A track of a rigid motion is an affine combination of a
 * few others, and its visible frames tell which combination.
 */
public final class GapFiller {
  /** Four would do for a clean track; the rest average out noise and stand in for wrong choices. */
  private static final int DONORS = 10;

  /** Times that the donors are filled from each other. */
  private static final int PASSES = 3;

  /** Of a squared difference in displacement, beside one in place. */
  private static final double DISPLACEMENT_WEIGHT = 60;

  /** A donor that is all gaps counts as this much farther, in squared distance. */
  private static final double GAP_PENALTY = 3;

  /** The error of a coordinate, in scene sizes, that a combination should not try to match. */
  private static final double NOISE = 0.003;

  private final double[][] donors;

  /** Per donor, a bit for each stretch of frames with a gap. */
  private final long[] donorGaps;

  /** The donors are in scene sizes, and may have gaps of their own. */
  GapFiller(double[][] tracks) {
    donors = Arrays.stream(tracks).map(double[]::clone).toArray(double[][]::new);
    donorGaps = Arrays.stream(tracks).mapToLong(GapFiller::gapsOf).toArray();
    int[] incomplete =
        IntStream.range(0, tracks.length)
            .filter(donor -> donorGaps[donor] != 0)
            .boxed()
            .sorted(Comparator.comparingInt(donor -> Long.bitCount(donorGaps[donor])))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int donor : incomplete) {
      follow(new double[tracks[donor].length], visibleColumns(tracks[donor]), donors[donor]);
    }
    for (int pass = 0; pass < PASSES; pass++) {
      for (int donor : incomplete) {
        double[] track = tracks[donor].clone();
        fill(track);
        donors[donor] = track;
      }
    }
  }

  /** Whether a track has the frame whose x and y start here. */
  public static boolean isVisible(double[] tracks, int frame) {
    return !Double.isNaN(tracks[frame]) && !Double.isNaN(tracks[frame + 1]);
  }

  /** Copies of the first donors, with their gaps filled. */
  double[][] donors(int most) {
    return Arrays.stream(donors).limit(most).map(double[]::clone).toArray(double[][]::new);
  }

  /** The track has a visible frame. */
  void fill(double[] track) {
    long gaps = gapsOf(track);
    if (gaps != 0) {
      int[] visible = visibleColumns(track);
      follow(combine(chooseDonors(track, visible, gaps), track, visible), visible, track);
    }
  }

  private static long gapsOf(double[] track) {
    long gaps = 0;
    for (int c = 0; c < track.length; c += 2) {
      if (!isVisible(track, c)) {
        gaps |= 1L << (int) ((long) c * Long.SIZE / track.length);
      }
    }
    return gaps;
  }

  private static int[] visibleColumns(double[] track) {
    return IntStream.range(0, track.length / 2)
        .map(frame -> 2 * frame)
        .filter(c -> isVisible(track, c))
        .toArray();
  }

  /**
   * The gaps follow the guide. The track's offset from it is interpolated, and held at the ends.
   */
  private static void follow(double[] guide, int[] visible, double[] track) {
    int next = 0;
    for (int c = 0; c < guide.length; c += 2) {
      if (next < visible.length && visible[next] == c) {
        next++;
        continue;
      }
      int before = visible[Math.max(next - 1, 0)];
      int after = visible[Math.min(next, visible.length - 1)];
      double share = after == before ? 0 : (double) (c - before) / (after - before);
      for (int axis = 0; axis < 2; axis++) {
        double from = track[before + axis] - guide[before + axis];
        double to = track[after + axis] - guide[after + axis];
        track[c + axis] = guide[c + axis] + from + share * (to - from);
      }
    }
  }

  /** The donors that are most like the track where it is visible, and saw what it did not. */
  private int[] chooseDonors(double[] track, int[] visible, long gaps) {
    int first = visible[0];
    int middle = visible[visible.length / 2];
    int last = visible[visible.length - 1];
    double wanted = Long.bitCount(gaps);
    double penalty = GAP_PENALTY / Math.min(Long.SIZE, track.length / 2);
    Shortlist nearest = new Shortlist(DONORS);
    for (int j = 0; j < donors.length; j++) {
      double[] donor = donors[j];
      double distance = 0;
      for (int axis = 0; axis < 2; axis++) {
        double place = donor[middle + axis] - track[middle + axis];
        double early = donor[first + axis] - track[first + axis] - place;
        double late = donor[last + axis] - track[last + axis] - place;
        distance += place * place + DISPLACEMENT_WEIGHT * (early * early + late * late);
      }
      double seen = Long.bitCount(gaps & ~donorGaps[j]) / wanted;
      if (seen > 0 && Double.isFinite(distance)) {
        nearest.offer(j, distance / (seen * seen) * (1 + penalty * Long.bitCount(donorGaps[j])));
      }
    }
    return nearest.candidates();
  }

  /**
   * The affine combination of the donors that is nearest the track, as in locally linear embedding
   * (Roweis and Saul, 2000). Zero if there is none.
   */
  private double[] combine(int[] chosen, double[] track, int[] visible) {
    NormalEquations equations = new NormalEquations(chosen.length);
    double[] offsets = new double[chosen.length];
    for (int frame : visible) {
      for (int c = frame; c < frame + 2; c++) {
        for (int j = 0; j < chosen.length; j++) {
          offsets[j] = donors[chosen[j]][c] - track[c];
        }
        equations.addToMatrix(offsets);
      }
    }
    equations.addRidge(NOISE * NOISE * visible.length);
    double[] guide = new double[track.length];
    if (!equations.factor()) {
      return guide;
    }
    double[] ones = new double[chosen.length];
    Arrays.fill(ones, 1);
    double[] weights = equations.solve(ones.clone());
    double total = Vectors.dot(weights, ones);
    for (int j = 0; j < chosen.length; j++) {
      Vectors.addScaled(donors[chosen[j]], weights[j] / total, guide);
    }
    return guide;
  }
}

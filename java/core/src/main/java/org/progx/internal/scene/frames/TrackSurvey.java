package org.progx.internal.scene.frames;

import static org.progx.internal.models.algebra.Vectors.addScaled;
import static org.progx.internal.models.algebra.Vectors.dot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.progx.internal.models.algebra.Vectors;

/**
 * What complete tracks, in scene sizes, tell of each other before any motion is known.
 *
 * @param weights per track, from 1 if it is among others to 0 if it is far from all
 * @param drift the share of a track's error that is carried into the next frame
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record TrackSurvey(double[] weights, double drift) {
  /** For finding neighbours, which then move alike as well as being near. */
  private static final double PRESUMED_DRIFT = 0.85;

  /**
   * A track has half the weight if the squared distance to its nearest is this many times the lower
   * quartile of those.
   */
  private static final double LONELY = 31;

  /** In squared scene sizes. Smaller errors are rounding. */
  private static final double LEAST_SQUARED = 1e-10;

  /** The tracks whose error is measured, each as what a few neighbours cannot explain. */
  private static final int PROBES = 32;

  private static final int NEIGHBORS = 6;

  /** The neighbours explain the slowest part of an error, so its correlation understates drift. */
  private static final double DRIFT_PER_CORRELATION = 1.2;

  /** Whitening more would drown slow motions in the noise that is not carried. */
  private static final double MOST_DRIFT = 0.66;

  static TrackSurvey of(double[][] tracks) {
    if (tracks.length <= NEIGHBORS) {
      return new TrackSurvey(Arrays.stream(tracks).mapToDouble(track -> 1).toArray(), 0);
    }
    double[][] distances = squaredDistances(tracks);
    double[] weights = weightsOf(distances);
    double[] correlations =
        IntStream.range(0, tracks.length)
            .filter(probe -> weights[probe] > 0.5)
            .limit(PROBES)
            .mapToDouble(probe -> correlationOf(tracks, probe, distances[probe]))
            .toArray();
    double drift = DRIFT_PER_CORRELATION * quartileOf(correlations, 2);
    return new TrackSurvey(weights, Math.min(Math.max(drift, 0), MOST_DRIFT));
  }

  /**
   * Takes the share {@code drift} of each frame from the next, which makes a tracker's error white.
   * The length of white noise becomes its root mean square per frame.
   */
  static void whiten(double drift, double[] track) {
    double gain = gainOf(drift, track.length);
    for (int c = track.length - 1; c >= 2; c--) {
      track[c] = gain * (track[c] - drift * track[c - 2]);
    }
    double first = gain * Math.sqrt(1 - drift * drift);
    track[0] *= first;
    track[1] *= first;
  }

  static void unwhiten(double drift, double[] track) {
    double gain = gainOf(drift, track.length);
    double first = 1 / (gain * Math.sqrt(1 - drift * drift));
    track[0] *= first;
    track[1] *= first;
    for (int c = 2; c < track.length; c++) {
      track[c] = track[c] / gain + drift * track[c - 2];
    }
  }

  private static double gainOf(double drift, int length) {
    return 1 / Math.sqrt((1 + drift * drift) * length / 2);
  }

  private static double[][] squaredDistances(double[][] tracks) {
    int count = tracks.length;
    double[][] whitened = new double[count][];
    double[] squares = new double[count];
    double[][] distances = new double[count][count];
    for (int a = 0; a < count; a++) {
      whitened[a] = tracks[a].clone();
      whiten(PRESUMED_DRIFT, whitened[a]);
      squares[a] = dot(whitened[a], whitened[a]);
      distances[a][a] = Double.POSITIVE_INFINITY;
      for (int b = 0; b < a; b++) {
        distances[a][b] = squares[a] + squares[b] - 2 * dot(whitened[a], whitened[b]);
        distances[b][a] = distances[a][b];
      }
    }
    return distances;
  }

  private static double quartileOf(double[] values, int quarters) {
    return Arrays.stream(values).sorted().toArray()[values.length * quarters / 4];
  }

  private static double[] weightsOf(double[][] distances) {
    double[] nearest = new double[distances.length];
    Arrays.setAll(nearest, a -> Arrays.stream(distances[a]).min().orElseThrow());
    double lonely = LONELY * Math.max(quartileOf(nearest, 1), LEAST_SQUARED);
    return Arrays.stream(nearest).map(d -> 1 / (1 + (d / lonely) * (d / lonely))).toArray();
  }

  /** From one frame to the next, of what no affine combination of the neighbours explains. */
  private static double correlationOf(double[][] tracks, int probe, double[] distances) {
    Shortlist shortlist = new Shortlist(NEIGHBORS);
    for (int b = 0; b < tracks.length; b++) {
      shortlist.offer(b, distances[b]);
    }
    int[] nearest = shortlist.candidates();
    double[][] span = new double[NEIGHBORS - 1][];
    for (int n = 1; n < NEIGHBORS; n++) {
      span[n - 1] = tracks[nearest[n]].clone();
      addScaled(tracks[nearest[0]], -1, span[n - 1]);
    }
    Vectors.orthonormalize(span);
    double[] error = tracks[probe].clone();
    addScaled(tracks[nearest[0]], -1, error);
    for (double[] direction : span) {
      addScaled(direction, -dot(direction, error), error);
    }
    return dot(error, error, 2, error.length - 2)
        / (dot(error, error) + LEAST_SQUARED * error.length);
  }
}

package org.progx.internal.scene.frames;

import static org.progx.internal.kernels.Kernels.TRACK_AXES;
import static org.progx.internal.models.algebra.Vectors.addScaled;
import static org.progx.internal.models.algebra.Vectors.dot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.progx.internal.engine.Input;
import org.progx.internal.models.algebra.Ritz;
import org.progx.internal.models.algebra.Vectors;

/**
 * An embedded row is a summary of a track: its coordinates along the scene's principal axes, then
 * what they leave. Before that its gaps are filled, and it is whitened, since a tracker drifts.
 * Neighbours are near along the first axes, with the minor ones stretched.
 */
public final class TrackFrame implements Frame {
  /** Of the squared distance from the axes, which is mostly noise that no motion could explain. */
  private static final double REST_WEIGHT = 0.35;

  /** Tracks that fill the gaps of others. */
  private static final int MOST_DONORS = 512;

  /** Tracks that the axes are measured on. */
  private static final int MOST_AXIS_TRACKS = 128;

  /** In scene sizes. A track that goes farther fills no gap and measures no axis. */
  private static final double FARTHEST = 1e3;

  /** In scene sizes. An axis with less spread is stretched no further. */
  private static final double LEAST_SPREAD = 0.00019;

  private final int length;
  private final Normalization image;
  private final GapFiller filler;
  private final double drift;
  private final double[] mean;
  private final double[][] axes;
  private final double[] stretches = new double[MAX_POSITION_DIMENSION];

  public TrackFrame(Input sample) {
    length = sample.dimension();
    image = measureImage(sample);
    filler =
        new GapFiller(
            IntStream.range(0, sample.count())
                .mapToObj(i -> normalized(sample.coordinates(), i * length))
                .filter(track -> Arrays.stream(track).noneMatch(x -> Math.abs(x) > FARTHEST))
                .limit(MOST_DONORS)
                .toArray(double[][]::new));
    double[][] tracks = filler.donors(MOST_AXIS_TRACKS);
    TrackSurvey survey = TrackSurvey.of(tracks);
    drift = survey.drift();
    mean = new double[length];
    double[] weights = survey.weights();
    double total = dot(weights, weights);
    for (int i = 0; i < tracks.length; i++) {
      TrackSurvey.whiten(drift, tracks[i]);
      addScaled(tracks[i], weights[i] * weights[i] / total, mean);
    }
    for (int i = 0; i < tracks.length; i++) {
      addScaled(mean, -1, tracks[i]);
      Vectors.scale(weights[i] / Math.sqrt(total), tracks[i]);
    }
    axes = Ritz.ritzAxes(tracks, Vectors.principalAxes(tracks, length, TRACK_AXES));
    Arrays.setAll(stretches, k -> stretchOf(axes[k], tracks));
  }

  @Override
  public int dimension() {
    return TRACK_AXES + 1;
  }

  @Override
  public double unit() {
    return image.unit();
  }

  @Override
  public void embed(double[] input, int from, double[] rows, int to) {
    double[] track = normalized(input, from);
    filler.fill(track);
    TrackSurvey.whiten(drift, track);
    addScaled(mean, -1, track);
    double[] coordinates = project(track);
    System.arraycopy(coordinates, 0, rows, to, TRACK_AXES);
    double rest = dot(track, track) - dot(coordinates, coordinates);
    rows[to + TRACK_AXES] = Math.sqrt(REST_WEIGHT * Math.max(rest, 0));
  }

  @Override
  public int positionDimension() {
    return MAX_POSITION_DIMENSION;
  }

  @Override
  public void locate(double[] rows, int from, float[] positions, int to) {
    for (int k = 0; k < MAX_POSITION_DIMENSION; k++) {
      positions[to + k] = (float) (stretches[k] * rows[from + k]);
    }
  }

  /** Of an input row. */
  public int length() {
    return length;
  }

  /** From a difference of two tracks to coordinates, up to scale. */
  public double[] embedDirection(double[] direction) {
    double[] whitened = direction.clone();
    TrackSurvey.whiten(drift, whitened);
    return project(whitened);
  }

  /** The inverse of {@link #embed}, as far as the axes reach. */
  public double[] trackAt(double[] coordinates) {
    double[] track = lift(coordinates, mean.clone());
    for (int c = 0; c < length; c += 2) {
      track[c] = track[c] * image.unit() + image.center().x();
      track[c + 1] = track[c + 1] * image.unit() + image.center().y();
    }
    return track;
  }

  public double[] directionAt(double[] coordinates) {
    return lift(coordinates, new double[length]);
  }

  /** Of where the tracks start. */
  private static Normalization measureImage(Input sample) {
    double[] starts = new double[2 * sample.count()];
    for (int i = 0; i < sample.count(); i++) {
      int frame = i * sample.dimension();
      while (!GapFiller.isVisible(sample.coordinates(), frame)) {
        frame += 2;
      }
      System.arraycopy(sample.coordinates(), frame, starts, 2 * i, 2);
    }
    return Normalization.measure(starts, 0, sample.count(), 2, 2);
  }

  /** The spread along the axis, to the power of -3/4. */
  private static double stretchOf(double[] axis, double[][] tracks) {
    double variance = LEAST_SPREAD * LEAST_SPREAD;
    for (double[] track : tracks) {
      double along = dot(track, axis);
      variance += along * along;
    }
    double root = Math.sqrt(Math.sqrt(variance));
    return 1 / (root * Math.sqrt(root));
  }

  private double[] normalized(double[] input, int from) {
    double[] track = new double[length];
    for (int c = 0; c < length; c += 2) {
      image.embedPair(input, from + c, track, c);
    }
    return track;
  }

  private double[] project(double[] whitened) {
    double[] coordinates = new double[TRACK_AXES];
    Arrays.setAll(coordinates, k -> dot(whitened, axes[k]));
    return coordinates;
  }

  private double[] lift(double[] coordinates, double[] origin) {
    for (int k = 0; k < TRACK_AXES; k++) {
      addScaled(axes[k], coordinates[k], origin);
    }
    TrackSurvey.unwhiten(drift, origin);
    return origin;
  }
}

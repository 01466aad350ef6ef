package org.progx.internal.models.motion;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.Kernels.TRACK_AXES;
import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.models.algebra.Vectors.dot;
import static org.progx.internal.models.motion.ExactMotion.MOTION_RANK;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Instance;
import org.progx.internal.models.ExactGeometry;
import org.progx.internal.models.KernelClass;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelClass;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.algebra.Vectors;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.TrackFrame;

/**
 * A model is a mean, then directions as the kernel takes them, then the penalty per point. {@code
 * motion.cpp} gives the reasons.
 */
public final class MotionClass implements ModelClass {
  /** The directions of a motion among the axes of the embedded tracks. */
  private static final int TRACK_DIRECTIONS = 5;

  private static final int PENALTY = (1 + TRACK_DIRECTIONS) * TRACK_AXES;
  private static final int FREE_DIRECTIONS = 2;

  /** The directions of noise that count as independent; the others are correlated with them. */
  private static final int MOST_CODIMENSION = 4;

  /** The noise in one direction is this share of the variance that no direction explains. */
  private static final double NOISE_SHARE = 0.3;

  /** The least noise in one direction, as a share of the least sigma. */
  private static final double NOISE_FLOOR = 0.43;

  private static final Leeway DEPTH = new Leeway(0.73, Double.POSITIVE_INFINITY, 0.53, 0.15);
  private static final Leeway STRAYING = new Leeway(0.15, 16, 0.75, 0.061);

  private final TrackFrame frame;
  private final ExactMotion exact;
  private final int codimension;

  /**
   * With r the ratio of a direction's variance to the noise, a squared offset along it is divided
   * by 1 + discount * r, with r kept under maxRatio, and costs price * ln(1 + onset * r) nats.
   */
  private record Leeway(double discount, double maxRatio, double price, double onset) {}

  public MotionClass(ModelSpec spec, TrackFrame frame) {
    this.frame = frame;
    exact = new ExactMotion(frame.length(), frame.unit());
    codimension = Math.min(frame.length() - MOTION_RANK, MOST_CODIMENSION);
  }

  @Override
  public int sampleSize() {
    return MOTION_RANK + 1;
  }

  @Override
  public int degreesOfFreedom() {
    return sampleSize() * codimension;
  }

  @Override
  public int codimension() {
    return codimension;
  }

  @Override
  public double pointPenalty(Model model) {
    return model.values()[PENALTY];
  }

  @Override
  public ExactGeometry exact() {
    return exact;
  }

  /** A sample that spans a plane gives a flat motion; one on a line gives none. */
  @Override
  public List<Model> solve(Points points, int[] sample) {
    double[] origin = coordinatesOf(points, sample[0]);
    double[][] directions = new double[MOTION_RANK][];
    for (int k = 0; k < MOTION_RANK; k++) {
      directions[k] = coordinatesOf(points, sample[k + 1]);
      Vectors.addScaled(origin, -1, directions[k]);
    }
    Vectors.orthonormalize(directions);
    boolean spans = dot(directions[0], directions[0]) > 0 && dot(directions[1], directions[1]) > 0;
    return spans ? List.of(modelOf(origin, directions, 0)) : List.of();
  }

  @Override
  public void squaredResiduals(Model model, Points points, int first, int count, float[] squared) {
    float[] parameters = new float[PENALTY];
    for (int k = 0; k < PENALTY; k++) {
      parameters[k] = (float) model.values()[k];
    }
    residuals(parameters, points.columns(), first, count, squared);
  }

  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    Moments moments = new Moments(points, subset);
    if (subset.count() < sampleSize() || !(moments.variance > 0)) {
      return null;
    }
    // Short tracks have no direction to spare for straying.
    int count = codimension < MOST_CODIMENSION ? MOTION_RANK : TRACK_DIRECTIONS;
    double[][] directions = Vectors.principalAxes(moments.covariance, TRACK_AXES, count);
    double[] variances = new double[count];
    double unexplained = moments.variance;
    for (int k = 0; k < count; k++) {
      variances[k] = moments.varianceAlong(directions[k]);
      unexplained -= variances[k];
    }
    double floor = NOISE_FLOOR * subset.minSigma();
    double noise = NOISE_SHARE * Math.max(unexplained, 0) + floor * floor;
    double pointPenalty = 0;
    for (int k = FREE_DIRECTIONS; k < count; k++) {
      Leeway leeway = k < MOTION_RANK ? DEPTH : STRAYING;
      double ratio = variances[k] / noise;
      double kept = 1 / Math.sqrt(1 + leeway.discount * ratio / (1 + ratio / leeway.maxRatio));
      Vectors.scale(Math.sqrt(1 - kept), directions[k]);
      pointPenalty += leeway.price * logarithm(1 + leeway.onset * ratio);
    }
    return modelOf(moments.mean, directions, pointPenalty);
  }

  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    double[][] parts = Vectors.split(model.values(), TRACK_AXES);
    double[][] tracks = new double[1 + MOTION_RANK][];
    Arrays.setAll(tracks, k -> k == 0 ? frame.trackAt(parts[0]) : frame.directionAt(parts[k]));
    return ExactMotion.parametersOf(tracks);
  }

  @Override
  public @Nullable Model restore(Instance instance) {
    double[] parameters = instance.parameters();
    double[][] tracks = Vectors.split(parameters, frame.length());
    if (tracks.length < 1
        || tracks.length > 1 + MOTION_RANK
        || parameters.length % frame.length() != 0
        || !Arrays.stream(parameters).allMatch(Double::isFinite)) {
      return null;
    }
    double[] mean = new double[frame.dimension()];
    frame.embed(parameters, 0, mean, 0);
    double[][] directions = new double[tracks.length - 1][];
    Arrays.setAll(directions, k -> frame.embedDirection(tracks[k + 1]));
    Vectors.orthonormalize(directions);
    Model model = modelOf(mean, directions, 0);
    return Arrays.stream(model.values()).allMatch(x -> Math.abs(x) <= KernelClass.FARTHEST_MODEL)
        ? model
        : null;
  }

  private static double[] coordinatesOf(Points points, int i) {
    return Arrays.copyOfRange(points.rows(), points.row(i), points.row(i) + TRACK_AXES);
  }

  private static Model modelOf(double[] mean, double[][] directions, double pointPenalty) {
    double[] values = new double[PENALTY + 1];
    System.arraycopy(mean, 0, values, 0, TRACK_AXES);
    for (int k = 0; k < directions.length; k++) {
      System.arraycopy(directions[k], 0, values, (1 + k) * TRACK_AXES, TRACK_AXES);
    }
    values[PENALTY] = pointPenalty;
    return Model.of(values);
  }

  /** The weighted mean and covariance of some embedded tracks. */
  private static final class Moments {
    final double[] mean = new double[TRACK_AXES];
    final double[][] covariance = new double[TRACK_AXES][TRACK_AXES];

    /** In all, with what the axes leave. */
    double variance;

    Moments(Points points, Subset subset) {
      double total = 0;
      for (int i = 0; i < subset.count(); i++) {
        total += subset.weights()[i];
        Vectors.addScaled(coordinatesOf(points, subset.indices()[i]), subset.weights()[i], mean);
      }
      if (!(total > 0)) {
        return;
      }
      double share = 1 / total;
      Vectors.scale(share, mean);
      for (int i = 0; i < subset.count(); i++) {
        add(points, subset.indices()[i], share * subset.weights()[i]);
      }
      for (int r = 0; r < TRACK_AXES; r++) {
        variance += covariance[r][r];
        for (int c = 0; c < r; c++) {
          covariance[c][r] = covariance[r][c];
        }
      }
    }

    double varianceAlong(double[] direction) {
      double sum = 0;
      for (int r = 0; r < TRACK_AXES; r++) {
        sum += direction[r] * dot(covariance[r], direction);
      }
      return Math.max(sum, 0);
    }

    private void add(Points points, int point, double weight) {
      double[] offset = coordinatesOf(points, point);
      Vectors.addScaled(mean, -1, offset);
      for (int r = 0; r < TRACK_AXES; r++) {
        double factor = weight * offset[r];
        for (int c = 0; c <= r; c++) {
          covariance[r][c] += factor * offset[c];
        }
      }
      double rest = points.rows()[points.row(point) + TRACK_AXES];
      variance += weight * rest * rest;
    }
  }

  /**
   * A mean, then TRACK_DIRECTIONS orthogonal directions, of TRACK_AXES numbers each. A direction of
   * length l takes the share l^2 of an offset along it.
   */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[][] offsets = new float[TRACK_AXES][];
    for (int c = 0; c < TRACK_AXES; c++) {
      float[] offset = Arrays.copyOfRange(columns[c], first, first + count);
      float mean = p[c];
      for (int i = 0; i < count; i++) {
        offset[i] -= mean;
      }
      offsets[c] = offset;
    }
    float[] even = new float[count], odd = new float[count];
    for (int direction = TRACK_AXES;
        direction <= TRACK_DIRECTIONS * TRACK_AXES;
        direction += TRACK_AXES) {
      Arrays.fill(even, 0);
      Arrays.fill(odd, 0);
      for (int c = 0; c < TRACK_AXES; c++) {
        addScaled(offsets[c], p[direction + c], c % 2 == 0 ? even : odd);
      }
      addScaled(odd, 1, even);
      for (int c = 0; c < TRACK_AXES; c++) {
        addScaled(even, -p[direction + c], offsets[c]);
      }
    }
    float[] sum = Arrays.copyOfRange(columns[TRACK_AXES], first, first + count);
    for (int i = 0; i < count; i++) {
      sum[i] *= sum[i];
    }
    for (float[] offset : offsets) {
      for (int i = 0; i < count; i++) {
        sum[i] += offset[i] * offset[i];
      }
    }
    for (int i = 0; i < count; i++) {
      squared[first + i] = Math.min(sum[i], FAR_SQUARED);
    }
  }

  private static void addScaled(float[] from, float factor, float[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * from[i];
    }
  }
}

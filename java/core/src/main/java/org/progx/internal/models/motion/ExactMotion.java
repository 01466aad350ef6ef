package org.progx.internal.models.motion;

import java.util.Arrays;
import java.util.stream.Stream;
import org.progx.internal.engine.Input;
import org.progx.internal.models.ExactGeometry;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Vectors;
import org.progx.internal.scene.frames.GapFiller;

/**
 * A residual is the root mean square, over a track's visible frames, of its distance from the
 * nearest track of the motion.
 */
final class ExactMotion implements ExactGeometry {
  /** The most basis tracks of a motion. */
  static final int MOTION_RANK = 3;

  /** Steps of alternating least squares; the search has come close already. */
  private static final int STEPS = 2;

  /** Keeps what the visible frames do not determine from moving. Basis tracks have length 1. */
  private static final double TRACK_RIDGE = 1e-11;

  private static final double FRAME_RIDGE = 1e-7;

  /** An inlier with this many times the median squared residual has half the weight. */
  private static final double HALF_WEIGHT = 9;

  /** In squared scene sizes. Smaller residuals are rounding. */
  private static final double LEAST_SQUARED = 1e-24;

  private final int length;
  private final double unit;

  /** Sums are taken in the unit, so that they neither overflow nor vanish. */
  ExactMotion(int length, double unit) {
    this.length = length;
    this.unit = unit;
  }

  /** Makes the tracks after the mean orthonormal, and drops those that depend on the others. */
  static double[] parametersOf(double[][] tracks) {
    double[][] basis = Arrays.copyOfRange(tracks, 1, tracks.length);
    Vectors.orthonormalize(basis);
    return Stream.concat(
            Arrays.stream(tracks, 0, 1), Arrays.stream(basis).filter(b -> Vectors.dot(b, b) != 0))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @Override
  public double[] refit(Input inliers, double[] parameters) {
    double[] refitted = parameters;
    for (int step = 0; step < STEPS && inliers.count() > 0; step++) {
      refitted = step(inliers, refitted);
    }
    return refitted;
  }

  @Override
  public double residual(double[] parameters, double[] input, int from) {
    return unit * Math.sqrt(new Projection(parameters, input, from).squared);
  }

  @Override
  public int directions() {
    return 2;
  }

  private double[] step(Input inliers, double[] parameters) {
    Projection[] projections = new Projection[inliers.count()];
    Arrays.setAll(projections, i -> new Projection(parameters, inliers.coordinates(), i * length));
    double[] squares = Arrays.stream(projections).mapToDouble(p -> p.squared).sorted().toArray();
    double half = HALF_WEIGHT * Math.max(squares[squares.length / 2], LEAST_SQUARED);
    NormalEquations[] columns = new NormalEquations[length];
    Arrays.setAll(columns, c -> new NormalEquations(1 + MOTION_RANK));
    for (Projection projection : projections) {
      projection.vote(1 / (1 + projection.squared / half), columns);
    }
    double[][] tracks = Vectors.split(parameters, length);
    for (int c = 0; c < length; c++) {
      columns[c].addRidge(FRAME_RIDGE);
      if (columns[c].factor()) {
        double[] change = columns[c].step();
        tracks[0][c] += unit * change[0];
        for (int k = 1; k < tracks.length; k++) {
          tracks[k][c] += change[k];
        }
      }
    }
    return parametersOf(tracks);
  }

  /** The track of a motion that is nearest to a row, in scene sizes. */
  private final class Projection {
    private final double[] parameters;
    private final double[] input;
    private final int from;
    private final double perUnit = 1 / unit;
    private final double[] coefficients;

    /** The squared residual per visible frame. */
    final double squared;

    Projection(double[] parameters, double[] input, int from) {
      this.parameters = parameters;
      this.input = input;
      this.from = from;
      NormalEquations equations = new NormalEquations(MOTION_RANK);
      for (int c = 0; c < length; c++) {
        if (isVisible(c)) {
          equations.add(basisAt(1, c), basisAt(2, c), basisAt(3, c), -offsetAt(c), 1);
        }
      }
      equations.addRidge(TRACK_RIDGE);
      coefficients = equations.factor() ? equations.step() : new double[MOTION_RANK];
      double sum = 0;
      int columns = 0;
      for (int c = 0; c < length; c++) {
        if (isVisible(c)) {
          double error = errorAt(c);
          sum += error * error;
          columns++;
        }
      }
      squared = sum * (2.0 / columns);
    }

    /** Adds the row to the equations for the mean and the basis in each column. */
    void vote(double weight, NormalEquations[] columns) {
      for (int c = 0; c < length; c++) {
        if (isVisible(c)) {
          columns[c].add(1, coefficients[0], coefficients[1], coefficients[2], -errorAt(c), weight);
        }
      }
    }

    private boolean isVisible(int column) {
      return GapFiller.isVisible(input, from + (column & ~1));
    }

    private double basisAt(int track, int c) {
      return track * length < parameters.length ? parameters[track * length + c] : 0;
    }

    private double offsetAt(int c) {
      return (input[from + c] - parameters[c]) * perUnit;
    }

    private double errorAt(int c) {
      return offsetAt(c)
          - (coefficients[0] * basisAt(1, c)
              + coefficients[1] * basisAt(2, c)
              + coefficients[2] * basisAt(3, c));
    }
  }
}

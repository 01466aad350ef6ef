package org.progx.internal.evidence;

import static org.progx.internal.models.algebra.Logarithm.logarithm;

import org.progx.internal.engine.EnergyType;
import org.progx.internal.graph.Labeling;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.models.Tuning;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.frames.Frame;

/**
 * The test against chance. An instance is a band that holds clearly more than its share of a wider
 * band around it, by more than the best of all possible samples would in clutter.
 */
public final class Chance {
  /** The half-width of an instance's own band, in sigmas per direction. */
  private static final double BAND_SIGMAS = 2;

  /** Each wider band is this many times as wide as the last. */
  private static final int WIDENING = 4;

  private static final int WIDER_BANDS = 3;

  /** Beyond this half-width a band leaves the scene, and holds less than its width suggests. */
  private static final double WIDEST = 0.3;

  /** Clutter is uneven, and ends: a band may be this much denser without being a structure. */
  private static final double UNEVENNESS = 1.25;

  // Along the edge of even clutter, a band is 1.6 times as dense as its sides. With this many
  // points that would be significant, so such a band needs the full contrast however thin it is.
  private static final double FULL_BAND = 160;

  // Where it depends on a band's width: its growth per scene size of half-width, and its most.
  private static final double UNEVENNESS_GROWTH = 1.8;
  private static final double MOST_UNEVENNESS = 1.4;

  /** A squared half-width, and the share of clutter in it that the instance's own band holds. */
  private record Band(double squared, double share) {}

  private Chance() {}

  /**
   * By how many nats a structure with these members beats chance; not positive if it does not. Only
   * the region around the members counts, and there the members and the outliers alone; but a
   * newcomer that is a slice of something thicker, with many points of other instances just beside
   * it, is no structure either.
   */
  public static double significance(
      Problem problem,
      Scene scene,
      Structure structure,
      DistanceField field,
      int[] members,
      Labeling labeling,
      boolean newcomer) {
    Tuning tuning = problem.tuningOf(structure.spec());
    if (problem.options().energy() != EnergyType.ADAPTIVE) {
      return Double.POSITIVE_INFINITY;
    }
    if (!problem.modelClass(structure.spec()).suits(scene.points, members, structure.sigma())) {
      return 0;
    }
    Ball ball = new Ball(scene, members);
    // The ball would cut off a band that is wider than a circle's radius.
    double widest =
        problem.frame().isSpatial() ? Math.min(WIDEST, Math.sqrt(ball.squaredRadius) / 2) : WIDEST;
    Band[] bands = bandsOf(problem, structure, widest);
    Census census = new Census(ball, field.squared, bands);
    census.take(members, labeling);
    int[] counts = census.counts;
    boolean isSlice = newcomer && census.beside > tuning.maxOverlap() * counts[0];
    double thickness =
        Math.max(
            structure.sigma() / Math.max(tuning.thickSigma(), structure.sigma()),
            Math.min(census.counts[0] / FULL_BAND, 1));
    double minContrast = 1 + (tuning.minContrast() - 1) * thickness;
    if (isSlice || counts[0] < minContrast * bands[1].share * counts[1]) {
      return 0;
    }
    int freePoints = problem.leastSupport(structure.spec()) - 1;
    double most = 0;
    for (int band = 1; band <= WIDER_BANDS; band++) {
      double share = unevennessAcross(bands[band], problem.frame()) * bands[band].share;
      double surprise = binomialSurprise(counts[0] - freePoints, counts[band] - freePoints, share);
      most = surprise > most ? surprise : most;
    }
    // Less the logarithm of the number of samples.
    for (int i = 0; i < freePoints; i++) {
      most -= logarithm(Math.max(census.candidates - i, 1) / (i + 1.0));
    }
    return most;
  }

  /** Chernoff's bound on -ln P(at least so many of the trials are hits). */
  public static double binomialSurprise(double hits, double trials, double probability) {
    if (hits <= 0 || hits <= probability * trials) {
      return 0;
    }
    double misses = trials - hits;
    return hits * logarithm(hits / (trials * probability))
        + (misses > 0 ? misses * logarithm(misses / (trials * (1 - probability))) : 0);
  }

  /** The instance's own band, then the wider ones. */
  private static Band[] bandsOf(Problem problem, Structure structure, double widest) {
    int codimension = problem.modelClass(structure.spec()).codimension();
    double own = BAND_SIGMAS * structure.sigma() * Math.sqrt(codimension);
    Band[] bands = new Band[WIDER_BANDS + 1];
    double width = own;
    for (int band = 0; band < bands.length; band++) {
      double share = 1;
      for (int c = 0; c < codimension; c++) {
        share *= own / width;
      }
      bands[band] = new Band(width * width, share);
      width = Math.min(WIDENING * width, Math.max(widest, WIDENING * own / 1.5));
    }
    return bands;
  }

  /** Where clutter is spread in the scene's own space, it is the more uneven the wider the band. */
  private static double unevennessAcross(Band band, Frame frame) {
    return frame.isSpatial()
        ? Math.min(1 + UNEVENNESS_GROWTH * Math.sqrt(band.squared), MOST_UNEVENNESS)
        : UNEVENNESS;
  }

  /** It has the radius of a segment that is as spread as the points, and a little more. */
  private static final class Ball {
    final double squaredRadius;
    private final Scene scene;
    private final double[] center;

    Ball(Scene scene, int[] members) {
      this.scene = scene;
      center = scene.meanOf(members);
      double sum = 0;
      for (int point : members) {
        sum += scene.squaredDistance(point, center);
      }
      squaredRadius = sum * (4.0 / members.length);
    }

    boolean holds(int point, float squaredMargin) {
      return scene.squaredDistance(point, center) <= squaredRadius + squaredMargin;
    }
  }

  /** Counts the points of each band in a ball around the members. */
  private static final class Census {
    final int[] counts = new int[WIDER_BANDS + 1];
    int candidates;
    int beside; // points of other instances between the band's edge and twice as far

    private final Ball ball;
    private final float[] squared;
    private final Band[] bands;

    Census(Ball ball, float[] squared, Band[] bands) {
      this.ball = ball;
      this.squared = squared;
      this.bands = bands;
    }

    void take(int[] members, Labeling labeling) {
      int[] labels = labeling.labels;
      candidates = labeling.sizes[0];
      for (int point : members) {
        if (labels[point] != 0) {
          count(point);
          candidates++;
          beside -= isBeside(point) ? 1 : 0;
        }
      }
      double widest = bands[WIDER_BANDS].squared;
      for (int i = 0; i < labels.length; i++) {
        if (squared[i] >= widest) {
          continue;
        }
        if (labels[i] != 0) {
          beside += isBeside(i) ? 1 : 0;
        } else if (isAround(i)) {
          count(i);
        }
      }
    }

    private void count(int point) {
      for (int band = 0; band <= WIDER_BANDS; band++) {
        counts[band] += squared[point] < bands[band].squared ? 1 : 0;
      }
    }

    private boolean isAround(int point) {
      return ball.holds(point, squared[point]);
    }

    private boolean isBeside(int point) {
      double own = bands[0].squared;
      return squared[point] >= own && squared[point] < 4 * own && isAround(point);
    }
  }

  /**
   * How many outliers of [first, last) lie at each distance from a model: a rough form of the test
   * for any sigma.
   */
  public static final class ResidualHistogram {
    /** Of squared residual, counted from 2^-63. */
    private static final int OCTAVES = 64;

    private final int[] below = new int[OCTAVES + 1]; // outliers in a lower octave

    public ResidualHistogram(DistanceField field, Labeling labeling, int first, int last) {
      for (int i = first; i < last; i++) {
        int octave = (Float.floatToRawIntBits(field.squared[i]) >> 23) - OCTAVES;
        below[Math.min(Math.max(octave, 0), OCTAVES - 1) + 1] += (labeling.labels[i] - 1) >>> 31;
      }
      for (int octave = 0; octave < OCTAVES; octave++) {
        below[octave + 1] += below[octave];
      }
    }

    /** In nats, if the band also held some others, points that now have an instance. */
    public double surprise(Problem problem, Structure structure, int others) {
      Band[] bands = bandsOf(problem, structure, WIDEST);
      double hits = within(bands[0]) + others;
      double near = binomialSurprise(hits, within(bands[1]) + others, bands[1].share);
      double far = binomialSurprise(hits, within(bands[2]) + others, bands[2].share);
      // A band that stands out from its sides may draw on the wider view, to outdo a looser one.
      return far < near ? near : Math.min(far, 2 * near);
    }

    private double within(Band band) {
      double octaves = Float.floatToRawIntBits((float) band.squared) * 0x1p-23 - OCTAVES;
      double place = Math.min(Math.max(octaves, 1.0), OCTAVES - 1.0);
      int octave = (int) place;
      return below[octave] + (place - octave) * (below[octave + 1] - below[octave]);
    }
  }
}

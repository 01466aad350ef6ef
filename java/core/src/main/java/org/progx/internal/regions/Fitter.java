package org.progx.internal.regions;

import static org.progx.internal.regions.Region.LEAST_ROUGHNESS;
import static org.progx.internal.regions.Region.UNCLASSED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.models.SurfaceClass;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Patches.Length;
import org.progx.internal.scene.Scatter;
import org.progx.internal.scene.Spacing;
import org.progx.internal.scene.Survey;

/** Fits and measures structures on the points of a survey. Threads may share it. */
public final class Fitter {
  // Points that a fit or a median needs: few for a decision, more for a model that is kept.
  static final int FEW_POINTS = 32;
  static final int SOME_POINTS = 64;
  static final int MANY_POINTS = 128;

  /** A richer class must take a third off the deviation. */
  static final double RICHER_GAIN = 1.5;

  // A refit ends after so many steps, or when one leaves this share of the deviation.
  private static final int REFIT_STEPS = 4;
  private static final double LEAST_PROGRESS = 0.98;

  /** A region's roughness is at most this times its sigma. */
  private static final double ROUGHNESS_PER_SIGMA = 1.3;

  // A structure's sigma is under this share of its breadth; or the second, if a threshold vouches
  // for the noise. It is also broader than this share of the threshold, or it would be a mere
  // point.
  private static final double MOST_THICKNESS = 0.25;
  private static final double MOST_VOUCHED_THICKNESS = 0.35;
  private static final double LEAST_BREADTH = 0.5;

  /** The cosine of 32 degrees. */
  private static final double GIVEN_COSINE = 0.85;

  // A structure is shallow if the sines of its normals from their mean deviate by less than this,
  // as on an arc of 24 degrees. It is then a warped flat one, if the fit has such a class and
  // that is within so many roughnesses.
  private static final double SHALLOW_TURN = 0.14;
  private static final double SHALLOW_WARP = 15;

  /** What deviates by a threshold over this lies within the threshold. */
  private static final double THRESHOLD_SIGMAS = 3;

  // In scene sizes; their squares are neither zero nor infinite.
  private static final double LEAST_THRESHOLD = 1e-30;
  private static final double MOST_THRESHOLD = 1e30;

  public final Survey survey;
  final Problem problem;
  final double threshold; // the user's, in the frame, or 0
  final int[] specs; // UNCLASSED and every spec, those with fewer parameters first
  private final SurfaceClass[] classes; // by spec + 1

  public Fitter(Problem problem, Survey survey) {
    this.problem = problem;
    this.survey = survey;
    double given = problem.options().threshold();
    threshold =
        given > 0
            ? Math.min(Math.max(given / problem.frame().unit(), LEAST_THRESHOLD), MOST_THRESHOLD)
            : 0;
    List<SurfaceClass> all = new ArrayList<>(problem.geometry().surfaces());
    all.add(0, Objects.requireNonNull(problem.geometry().flat()));
    classes = all.toArray(SurfaceClass[]::new);
    specs =
        IntStream.range(UNCLASSED, problem.classCount())
            .boxed()
            .sorted(Comparator.comparingInt(this::freedom))
            .mapToInt(spec -> spec)
            .toArray();
  }

  static double square(double x) {
    return x * x;
  }

  /** Whether the fit has a class of lines or planes. */
  boolean hasFlatClass() {
    return isFlat(specs[1]);
  }

  int freedom(int spec) {
    return classes[spec + 1].degreesOfFreedom();
  }

  boolean isFlat(int spec) {
    return freedom(spec) == freedom(UNCLASSED);
  }

  double offset(Structure structure, Vec3 at) {
    return classes[structure.spec() + 1].offset(structure.model(), at.x(), at.y(), at.z());
  }

  double offset(Structure structure, int point) {
    return offset(structure, survey.at(point));
  }

  public double distance(Structure structure, int point) {
    return Math.abs(offset(structure, point));
  }

  Vec3 normal(Structure structure, Vec3 at) {
    return classes[structure.spec() + 1].normal(structure.model(), at);
  }

  Vec3 normal(Structure structure, int point) {
    return normal(structure, survey.at(point));
  }

  /** The root of the mean squared distance. */
  double deviation(Structure structure, Spread spread) {
    double sum = 0;
    double weight = 0;
    for (int i = 0; i < spread.size(); i++) {
      sum += square(offset(structure, spread.point(i))) * spread.weight(i);
      weight += spread.weight(i);
    }
    return Math.sqrt(sum / weight);
  }

  /** Least squares from the structure's model. The sigma is the estimate of the noise. */
  Structure refit(Structure start, Spread spread) {
    Structure structure = withSigma(start, spread);
    for (int step = 0; step < REFIT_STEPS; step++) {
      Model model =
          classes[start.spec() + 1].refit(survey.points(), spread.subset(), structure.model());
      Structure next = model == null ? null : withSigma(structure.withModel(model), spread);
      if (next == null || !(next.sigma() < structure.sigma())) {
        return structure;
      }
      if (isFlat(next.spec()) || next.sigma() > LEAST_PROGRESS * structure.sigma()) {
        return next;
      }
      structure = next;
    }
    return structure;
  }

  /** The same from no model, with the normals of a level. */
  @Nullable Structure fit(int spec, Spread spread, int level) {
    Mat3 normals = Mat3.ZERO;
    for (int i = 0; i < spread.size() && !isFlat(spec); i++) {
      Vec3 own = survey.level(level).normal(spread.point(i));
      normals = normals.plus(own.outer(own).times(spread.weight(i)));
    }
    Model model = classes[spec + 1].fitDirectly(survey.points(), spread.subset(), normals);
    if (model == null) {
      return null;
    }
    Structure structure = new Structure(spec, model, 0, 0);
    return isFlat(spec) ? withSigma(structure, spread) : refit(structure, spread);
  }

  /** Of one of the lengths in the points' patches at a level. */
  double median(Spread spread, int level, Length length) {
    return medianOf(spread, point -> survey.level(level).length(point, length));
  }

  private static double medianOf(Spread spread, IntToDoubleFunction value) {
    int every = (spread.size() + FEW_POINTS - 1) / FEW_POINTS;
    double[] values = new double[(spread.size() + every - 1) / every];
    Arrays.setAll(values, i -> value.applyAsDouble(spread.point(i * every)));
    return Spacing.quantile(values, 0.5);
  }

  /**
   * Sets the region's roughness and rounding from some of its members. Bends and edges make patches
   * rougher than the sensor is, and then the fit knows better.
   */
  void measureRoughness(Region region, Spread spread) {
    double seen =
        Math.min(
            median(spread, region.level, Length.ROUGHNESS),
            ROUGHNESS_PER_SIGMA * region.structure.sigma());
    Level level = survey.level(region.level);
    region.rounding =
        medianOf(
            spread,
            point ->
                survey
                    .grid()
                    .rounding(
                        survey.at(point),
                        normal(region.structure, point),
                        level.length(point, Length.RADIUS)));
    region.roughness = Math.max(Math.max(seen, region.rounding), LEAST_ROUGHNESS);
  }

  /** Whether the caller's normal of a point is clearly not along a unit vector. */
  boolean contradictsGiven(int point, Vec3 normal) {
    if (!survey.points().hasNormals()) {
      return false;
    }
    Vec3 given = survey.points().normal(point);
    return Math.abs(given.dot(normal)) < GIVEN_COSINE * given.squaredNorm();
  }

  /** The same, or the point lies in a sheet whose normal has a smaller cosine with that vector. */
  boolean contradicts(int point, Level level, Vec3 normal, double cosine) {
    return contradictsGiven(point, normal) || level.liesAcross(point, normal, cosine);
  }

  /** The variance of points along a curve, or about that along the narrower way on a surface. */
  double squaredBreadth(Spread spread) {
    double weight = 0;
    for (int i = 0; i < spread.size(); i++) {
      weight += spread.weight(i);
    }
    Mat3 moments = Scatter.of(survey.points(), spread.subset()).moments().times(1 / weight);
    return survey.dimension() == 2
        ? moments.trace()
        : moments.cofactors().trace() / moments.trace();
  }

  /**
   * Whether points spread far more than a sigma along a curve, or both ways on a surface. A bush or
   * a blob does not, and neither does a pole that is taken for a plane.
   */
  boolean isBroad(Spread spread, double sigma) {
    double variance = squaredBreadth(spread);
    return square(sigma)
            < square(threshold > 0 ? MOST_VOUCHED_THICKNESS : MOST_THICKNESS) * variance
        && variance > square(LEAST_BREADTH * threshold);
  }

  /**
   * Whether a flat structure is broad, or a curved one bends too much for a flat one with a warp.
   */
  boolean earnsItsClass(Structure structure, Spread spread, double roughness) {
    if (isFlat(structure.spec())) {
      return isBroad(spread, structure.sigma());
    }
    Mat3 normals = Mat3.ZERO;
    for (int i = 0; i < spread.size(); i++) {
      Vec3 own = normal(structure, spread.point(i));
      normals = normals.plus(own.outer(own).times(spread.weight(i)));
    }
    Vec3 mean = Scatter.greatestDirection(normals);
    boolean shallow =
        hasFlatClass()
            && 1 - mean.dot(normals.times(mean)) / normals.trace() < square(SHALLOW_TURN);
    Structure flat = fit(UNCLASSED, spread, 0);
    double warp = Math.max(threshold / THRESHOLD_SIGMAS, shallow ? SHALLOW_WARP * roughness : 0);
    return flat != null && flat.sigma() > Math.max(RICHER_GAIN * structure.sigma(), warp);
  }

  /** A region's evidence, were it of another class. More parameters need more. */
  double evidenceAs(Region region, int spec) {
    return region.evidence * Math.min(freedom(region.spec()), freedom(spec)) / freedom(spec);
  }

  /** Gives the region the simplest class that no richer one fits far better. */
  void chooseClass(Region region) {
    Spread spread = new Spread(region.members, MANY_POINTS);
    Structure own = withSigma(region.structure, spread);
    boolean mayBeRicher = own.sigma() >= RICHER_GAIN * region.roughness;
    Structure best = null;
    for (int spec : specs) {
      if (freedom(spec) > freedom(own.spec())
          && (!mayBeRicher || spread.size() < 3 * freedom(spec))) {
        continue;
      }
      Structure next = spec == own.spec() ? own : fit(spec, spread, region.level);
      if (next != null
          && earnsItsClass(next, spread, region.roughness)
          && (best == null || replaces(next, best, region.roughness))) {
        best = next;
      }
    }
    if (best != null) {
      region.evidence = evidenceAs(region, best.spec());
      region.structure = best;
    }
  }

  /**
   * Whether a structure fits better than one of no more parameters, by enough for those it adds.
   */
  boolean isBetter(Structure next, Structure best) {
    return next.sigma() * (freedom(next.spec()) > freedom(best.spec()) ? RICHER_GAIN : 1)
        < best.sigma();
  }

  /**
   * Lists each region's members anew, drops regions that have too few, and refits the grown ones to
   * at most so many.
   */
  void regroup(Regions regions, int most) {
    regions.list.forEach(region -> region.members.clear());
    int[] labels = regions.labels;
    for (int point = 0; point < labels.length; point++) {
      if (labels[point] != 0) {
        regions.get(labels[point]).members.add(point);
      }
    }
    int[] renamed = new int[regions.size() + 1];
    int kept = 0;
    for (int label = 1; label <= regions.size(); label++) {
      Region region = regions.get(label);
      if (region.size() > freedom(region.spec())) {
        regions.list.set(kept, region);
        renamed[label] = ++kept;
      }
    }
    regions.list.subList(kept, regions.size()).clear();
    for (int point = 0; point < labels.length; point++) {
      labels[point] = renamed[labels[point]];
    }
    Workers.Task task =
        (index, worker) -> {
          Region region = regions.get(index + 1);
          if (!region.sampled) {
            region.structure = refit(region.structure, new Spread(region.members, most));
          }
        };
    problem.workers().forEach(kept, task);
  }

  private boolean replaces(Structure next, Structure best, double roughness) {
    if (best.spec() == UNCLASSED && isFlat(next.spec())) {
      return next.sigma()
          < Math.max(RICHER_GAIN * Math.max(best.sigma(), roughness), threshold / THRESHOLD_SIGMAS);
    }
    return isBetter(next, best);
  }

  private Structure withSigma(Structure structure, Spread spread) {
    double spare = Math.max(spread.size() - freedom(structure.spec()), 0.5);
    return structure.withSigma(deviation(structure, spread) * Math.sqrt(spread.size() / spare));
  }
}

package org.progx.internal.regions;

import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.regions.Fitter.MANY_POINTS;
import static org.progx.internal.regions.Fitter.SOME_POINTS;
import static org.progx.internal.regions.Region.UNCLASSED;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.progx.internal.graph.IntList;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Patches.Length;
import org.progx.internal.scene.Spacing;
import org.progx.internal.scene.Survey;

/**
 * Grows regions from neighbour to neighbour, through the points that have none. Holds scratch
 * space.
 */
final class Grower {
  // A point joins if it is within this many roughnesses, and any sheet that it lies in is within 37
  // degrees.
  private static final double GROWTH_BAND = 3;
  private static final double GROWTH_COSINE = 0.8;

  // The share of its neighbours that must agree for growth to go on from a point that is in no
  // sheet. Where curves cross, half do.
  private static final double CURVE_AGREEMENT = 0.5;
  private static final double SURFACE_AGREEMENT = 0.75;

  // The shares of a seed's neighbours that must have no region, and lie in sheets.
  private static final double LEAST_FREE = 0.6;
  private static final double LEAST_SHEETS = 0.3;

  // A fit to a seed's surroundings must leave less than this share of their patches' roughness.
  private static final double FLAT_SEED = 0.4;
  private static final double CURVED_SEED = 0.6;

  /** Points that a region needs beyond those that determine its model. */
  private static final int SPARE_POINTS = 3;

  // A curved class is grown if it leaves less than this share of the deviation. Rivals are compared
  // as if a point that one of them lacks were this many roughnesses off.
  private static final double PROMISING = 0.9;
  private static final double UNEXPLAINED = 10;

  /** A large region that has grown by less than this factor has a model that is good enough. */
  private static final double LEAST_GROWTH = 1.02;

  /** Times the median distance; 2.7 deviations. */
  private static final double TRIM_MEDIANS = 4;

  private static final int MOST_FAILURES = 3;

  private final Fitter fitter;
  private final Survey survey;
  private final int[] labels;
  private final boolean[] tried;
  private final byte[] failures;
  private final int[] marks; // the walk on which each point was last seen
  private int walk;

  Grower(Fitter fitter, Regions regions) {
    this.fitter = fitter;
    survey = fitter.survey;
    labels = regions.labels;
    tried = new boolean[survey.size()];
    failures = new byte[survey.size()];
    marks = new int[survey.size()];
  }

  /** Forgets the failures. */
  void reset() {
    Arrays.fill(tried, false);
    Arrays.fill(failures, (byte) 0);
  }

  /** Points that have been in a few failed regions join no more, which keeps the work linear. */
  void noteFailure(Region region) {
    for (int point : region.members.toArray()) {
      tried[point] = true;
      failures[point] = (byte) Math.min(failures[point] + 1, MOST_FAILURES);
    }
  }

  /** The points that show a shape: a patch of a curve, or two of a surface. */
  int seedSize() {
    return (survey.dimension() - 1) * (survey.level(0).degree + 1);
  }

  boolean wasTried(int seed) {
    return tried[seed];
  }

  /** From a point whose patch is a sheet. Null if its surroundings do not agree. */
  @Nullable Region fromSheet(int seed, int level) {
    Level graph = survey.level(level);
    IntList members = new IntList(seed);
    int sheets = 0;
    for (int k = 0; k < graph.degree; k++) {
      int point = graph.neighbor(seed, k);
      if (labels[point] == 0) {
        members.add(point);
      }
      sheets += graph.isSheet(point) ? 1 : 0;
    }
    if (members.size() < LEAST_FREE * graph.degree || sheets < LEAST_SHEETS * graph.degree) {
      return null;
    }
    Structure flat = fitter.fit(UNCLASSED, new Spread(members, SOME_POINTS), level);
    return flat == null ? null : grown(new Region(flat, members, level));
  }

  /**
   * From a point whose patch says nothing, as on a thin pipe, a small circle or a narrow face: the
   * classes are fitted to the free points around it.
   */
  @Nullable Region fromFit(int seed, int level) {
    Level graph = survey.level(level);
    int wanted = seedSize();
    IntList members = freePointsAround(seed, graph, wanted);
    for (int k = 0; k < graph.degree / 3; k++) {
      tried[graph.neighbor(seed, k)] = true;
    }
    if (members.size() < wanted) {
      return null;
    }
    Spread spread = new Spread(members, wanted);
    if (level == 0 && survey.dimension() > 2) {
      IntList nearest = new IntList(Arrays.copyOf(members.toArray(), graph.degree + 1));
      Structure flat = fitter.fit(UNCLASSED, new Spread(nearest, wanted), level);
      if (flat != null && isSmoother(flat, FLAT_SEED, spread, graph)) {
        return grown(new Region(flat, nearest, level));
      }
    }
    Structure best = null;
    for (int spec : fitter.specs) {
      Structure next = fitter.isFlat(spec) ? null : fitter.fit(spec, spread, level);
      if (next != null
          && (best != null
              ? next.sigma() < best.sigma()
              : isSmoother(next, CURVED_SEED, spread, graph))) {
        best = next;
      }
    }
    return best == null ? null : grown(new Region(best, members, level));
  }

  /** Whether a fit leaves less than a share of the roughness of most points' patches. */
  private static boolean isSmoother(Structure fit, double share, Spread spread, Level level) {
    int rougher =
        spread.count(point -> fit.sigma() < share * level.length(point, Length.ROUGHNESS));
    return 2 * rougher > spread.size();
  }

  private IntList freePointsAround(int seed, Level level, int count) {
    IntList found = new IntList(seed);
    marks[seed] = ++walk;
    for (int i = 0; i < found.size(); i++) {
      for (int k = 0; k < level.degree; k++) {
        if (found.size() == count) {
          return found;
        }
        int point = level.neighbor(found.get(i), k);
        if (marks[point] != walk && labels[point] == 0) {
          marks[point] = walk;
          found.add(point);
        }
      }
    }
    return found;
  }

  // Where a region stops, a curved class that fits it better may go farther.
  private Region grown(Region region) {
    fitter.measureRoughness(region, new Spread(region.members, SOME_POINTS));
    extend(region);
    double unexplained = UNEXPLAINED * region.roughness;
    Spread spread = new Spread(region.members, SOME_POINTS);
    Region best = region;
    for (int spec : fitter.specs) {
      int least = fitter.freedom(spec) + SPARE_POINTS;
      if (fitter.isFlat(spec) || spec == region.spec() || spread.size() < least) {
        continue;
      }
      Structure curved = fitter.fit(spec, spread, region.level);
      if (curved == null || curved.sigma() >= PROMISING * region.structure.sigma()) {
        continue;
      }
      Region rival = new Region(region);
      rival.structure = curved;
      fitter.measureRoughness(rival, spread);
      extend(rival);
      if (rival.size() >= least
          && gain(rival, unexplained) > gain(best, unexplained)
          && fitter.earnsItsClass(
              rival.structure, new Spread(rival.members, SOME_POINTS), rival.roughness)) {
        best = rival;
      }
    }
    return best;
  }

  private static double gain(Region region, double unexplained) {
    return region.size() * logarithm(unexplained / region.scale());
  }

  // The model is refitted whenever the region has grown by half, and refused points are asked
  // again.
  private void extend(Region region) {
    walk++;
    IntList refused = region.members;
    region.members = new IntList();
    for (int i = 0; i < refused.size(); i++) {
      marks[refused.get(i)] = walk;
    }
    refused.removeIf(point -> takes(region, point));
    int visited = 0;
    int fitted = region.size();
    while (visited < region.size()) {
      while (visited < region.size() && 2 * region.size() <= 3 * fitted) {
        takeNeighbors(region, region.members.get(visited++), refused);
      }
      if (region.size() < fitter.freedom(region.spec()) + SPARE_POINTS) {
        return;
      }
      if (fitted > MANY_POINTS && region.size() < LEAST_GROWTH * fitted) {
        break;
      }
      refit(region);
      fitted = region.size();
      refused.removeIf(point -> takes(region, point));
    }
    region.members.removeIf(point -> fitter.distance(region.structure, point) > tolerance(region));
  }

  private void takeNeighbors(Region region, int from, IntList refused) {
    Level level = survey.level(region.level);
    boolean asked = false;
    for (int k = 0; k < level.degree; k++) {
      int point = level.neighbor(from, k);
      if (marks[point] == walk || labels[point] != 0 || failures[point] == MOST_FAILURES) {
        continue;
      }
      if (!asked && !leadsOn(region, from)) {
        return;
      }
      asked = true;
      marks[point] = walk;
      if (!takes(region, point)) {
        refused.add(point);
      }
    }
  }

  // A seed on an edge brings points of the next face, which the second fit leaves out.
  private void refit(Region region) {
    Spread spread = new Spread(region.members, MANY_POINTS);
    region.structure = fitter.refit(region.structure, spread);
    double[] distances = new double[spread.size()];
    Arrays.setAll(distances, i -> fitter.distance(region.structure, spread.point(i)));
    double limit = Math.max(TRIM_MEDIANS * Spacing.quantile(distances, 0.5), 2 * region.rounding);
    Spread trimmed = new Spread(spread.size());
    for (int i = 0; i < spread.size(); i++) {
      if (distances[i] <= limit) {
        trimmed.add(spread.point(i), 1);
      }
    }
    if (trimmed.size() < spread.size() && trimmed.size() >= 4 * fitter.freedom(region.spec())) {
      region.structure = fitter.refit(region.structure, trimmed);
    }
    fitter.measureRoughness(region, spread);
  }

  private double tolerance(Region region) {
    double own = GROWTH_BAND * region.roughness;
    return fitter.threshold > 0 ? Math.min(own, fitter.threshold) : own;
  }

  /** Makes the point a member if the region accepts it. */
  private boolean takes(Region region, int point) {
    boolean accepted =
        fitter.distance(region.structure, point) <= tolerance(region)
            && !fitter.contradicts(
                point,
                survey.level(region.level),
                fitter.normal(region.structure, point),
                GROWTH_COSINE);
    if (accepted) {
      region.members.add(point);
    }
    return accepted;
  }

  // Growth must not follow a stripe across another surface, into a bush, or along one scan line.
  private boolean leadsOn(Region region, int point) {
    Level level = survey.level(region.level);
    if (level.isSheet(point)) {
      return true;
    }
    if (level.isNarrow(point) && fitter.isFlat(region.spec())) {
      return false;
    }
    int agreeing = 0;
    for (int k = 0; k < level.degree; k++) {
      int other = level.neighbor(point, k);
      agreeing +=
          labels[other] != 0 || fitter.distance(region.structure, other) <= tolerance(region)
              ? 1
              : 0;
    }
    return agreeing
        >= (survey.dimension() == 2 ? CURVE_AGREEMENT : SURFACE_AGREEMENT) * level.degree;
  }
}

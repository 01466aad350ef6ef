package org.progx.internal.regions;

import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.regions.Fitter.MANY_POINTS;
import static org.progx.internal.regions.Region.LEAST_ROUGHNESS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.Termination;
import org.progx.internal.graph.IntList;
import org.progx.internal.parallel.Budget;
import org.progx.internal.regions.Judge.Testimony;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Patches.Length;
import org.progx.internal.scene.Patches.Shape;
import org.progx.internal.scene.Survey;

/**
 * Grows the regions that the survey shows, on each level in turn from the densest, so that a pipe
 * is taken before its rack can pass for a plane.
 */
final class Growth {
  // An instance needs the logarithm of the number of points in nats, and this many for each
  // parameter. A part of one needs a share of that; crossings cut a curve into smaller parts.
  private static final double NATS_PER_PARAMETER = 2;
  private static final double SURFACE_PART = 0.5;
  private static final double CURVE_PART = 0.35;

  /** Each thinning adds this share to that, since a level says less of the points that it lacks. */
  private static final double LEVEL_DOUBT = 0.5;

  // The least nats per point. In a small scene, only clear structures are grown, but for the layers
  // of a grid, whose wide bands can never be as clear.
  private static final double LEAST_CLARITY = 0.35;
  private static final double SMALL_SCENE_CLARITY = 0.9;

  /**
   * A region that is rougher than this share of its neighbourhoods' radius waits for a sparser
   * level.
   */
  private static final double MOST_ROUGHNESS = 0.2;

  // The most of a region's patches that may be scan lines, and the least of a flat one's that must
  // be sheets on a thinned level, where foliage too is thin.
  private static final double MOST_NARROW = 0.4;
  private static final double LEAST_THINNED_SHEETS = 0.15;

  /**
   * Points that fill a threshold evenly deviate by the threshold over 1.73. They are a slice of
   * more.
   */
  private static final double SLICE_SIGMAS = 1.9;

  /** Seeds are taken from the thinnest on, in so many ranks. */
  private static final int SEED_RANKS = 100;

  private final Fitter fitter;
  private final Survey survey;
  private final Budget budget;
  private final Regions regions;
  private final Grower grower;
  private final Judge judge;
  private final Sensor sensor;
  private final double partShare;

  private final List<Double> strengths =
      new ArrayList<>(); // of this level's regions: their nats over those needed

  private Growth(Fitter fitter) {
    this.fitter = fitter;
    survey = fitter.survey;
    budget = fitter.problem.budget();
    regions = new Regions(survey.size());
    grower = new Grower(fitter, regions);
    judge = new Judge(fitter);
    sensor = new Sensor(fitter, regions);
    partShare = fitter.survey.dimension() == 2 ? CURVE_PART : SURFACE_PART;
  }

  /**
   * Regions may be parts of one structure, and those with an evidence under 1 are no more than
   * that.
   */
  static Regions growRegions(Fitter fitter) {
    Growth growth = new Growth(fitter);
    for (int level = 0; level < fitter.survey.depth() && !growth.budget.spent(); level++) {
      growth.run(level);
    }
    return growth.regions;
  }

  private void run(int level) {
    Level graph = survey.level(level);
    int known = regions.size();
    strengths.clear();
    grower.reset();
    for (IntList rank : sheetsByThinness(graph)) {
      for (int i = 0; i < rank.size(); i++) {
        if (isOpen(rank.get(i))) {
          offer(grower.fromSheet(rank.get(i), level));
        }
      }
    }
    if (level == 0 || !fitter.isFlat(fitter.specs[fitter.specs.length - 1])) {
      grower.reset();
      for (int seed = 0; seed < survey.size(); seed += graph.stride) {
        if (isOpen(seed)) {
          offer(grower.fromFit(seed, level));
        }
      }
    }
    if (regions.size() > known) {
      measureSensor();
      holdToSensor(known);
      Labeler.relabel(fitter, regions, level);
    }
  }

  private boolean isOpen(int seed) {
    return regions.labels[seed] == 0
        && !grower.wasTried(seed)
        && budget.reason() == Termination.RUNNING;
  }

  private IntList[] sheetsByThinness(Level level) {
    IntList[] ranks = new IntList[SEED_RANKS];
    Arrays.setAll(ranks, rank -> new IntList());
    for (int point = 0; point < survey.size(); point += level.stride) {
      if (level.isSheet(point) && regions.labels[point] == 0) {
        double thinness =
            level.length(point, Length.ROUGHNESS)
                / Math.max(level.length(point, Length.BREADTH), LEAST_ROUGHNESS);
        ranks[(int) (thinness * SEED_RANKS)].add(point);
      }
    }
    return ranks;
  }

  private void offer(@Nullable Region region) {
    if (region != null && !budget.spent() && !admit(region)) {
      grower.noteFailure(region);
    }
  }

  private boolean admit(Region region) {
    int freedom = fitter.freedom(region.spec());
    if (region.size() < 2 * freedom + 1) {
      return false;
    }
    Spread spread = new Spread(region.members, MANY_POINTS);
    region.structure = fitter.refit(region.structure, spread);
    fitter.measureRoughness(region, spread);
    if (!looksLikeASurface(region, spread)) {
      return false;
    }
    Testimony testimony = judge.hear(region, region.members, region.level, regions, 0);
    double needed =
        (logarithm(survey.size()) + NATS_PER_PARAMETER * freedom)
            * (1 + LEVEL_DOUBT * region.level);
    double strength = testimony.nats() / needed;
    if (strength < partShare
        || !isClear(region, testimony)
        || !testimony.isPure()
        || judge.isClumped(region, new Spread(region.members, Fitter.FEW_POINTS))) {
      return false;
    }
    region.evidence =
        testimony.taken() > Judge.MOST_TAKEN ? 0 : strength / judge.dependence(region, spread);
    region.settledScale = region.scale();
    region.reach = region.level;
    regions.add(region);
    strengths.add(strength);
    return true;
  }

  private boolean isClear(Region region, Testimony testimony) {
    if (survey.size() > Sensor.SMALL_SCENE || region.isOneLayer()) {
      return testimony.nats() >= LEAST_CLARITY * region.size();
    }
    return testimony.nats() >= SMALL_SCENE_CLARITY * region.size()
        && region.size() >= grower.seedSize();
  }

  private boolean looksLikeASurface(Region region, Spread spread) {
    boolean flat = fitter.isFlat(region.spec());
    Level level = survey.level(region.level);
    int narrow =
        spread.count(point -> flat ? level.isNarrow(point) : level.shape(point) == Shape.RIBBON);
    double sigma = region.structure.sigma();
    return narrow < MOST_NARROW * spread.size()
        && (!flat
            || region.level == 0
            || spread.count(level::isSheet) > LEAST_THINNED_SHEETS * spread.size())
        && Math.min(sigma, region.roughness)
            < MOST_ROUGHNESS * fitter.median(spread, region.level, Length.RADIUS)
        && (fitter.threshold == 0
            || (SLICE_SIGMAS * sigma < fitter.threshold && fitter.isBroad(spread, sigma)));
  }

  private double pointsOf(Region region) {
    return (double) region.size() * survey.level(region.level).stride;
  }

  private void measureSensor() {
    List<Region> sure = new ArrayList<>();
    regions.grownPoints = 0;
    for (Region region : regions.list) {
      if (region.evidence >= 1) {
        sure.add(region);
        regions.grownPoints += pointsOf(region);
      }
    }
    sure.sort(Comparator.comparingDouble(region -> region.roughness));
    double smoother = 0;
    for (int i = 0; 2 * smoother < regions.grownPoints; i++) {
      regions.typicalRoughness = sure.get(i).roughness;
      smoother += pointsOf(sure.get(i));
    }
  }

  /** Of the regions after the first so many. */
  private void holdToSensor(int known) {
    for (int label = known + 1; label <= regions.size(); label++) {
      Region region = regions.get(label);
      double suspicion = sensor.suspicion(region);
      region.evidence /= suspicion;
      if (strengths.get(label - known - 1) < partShare * suspicion
          || sensor.isTooRough(region)
          || (sensor.isTooExact(region) && pointsOf(region) < sensor.sweepSize())) {
        regions.release(label);
      }
    }
  }
}

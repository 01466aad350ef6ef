package org.progx.internal.regions;

import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.regions.Fitter.FEW_POINTS;
import static org.progx.internal.regions.Fitter.square;
import static org.progx.internal.regions.Region.LEAST_ROUGHNESS;

import org.progx.internal.scene.Level;
import org.progx.internal.scene.Patches.Length;

/** Holds regions to the noise that the scene's surfaces show. */
public final class Sensor {
  /**
   * A scene of this size is searched whole by sampling, which does better with doubtful structures.
   */
  static final int SMALL_SCENE = 4096;

  // Times the typical roughness. Beyond it, each factor of e asks for the evidence once more.
  private static final double USUAL_ROUGHNESS = 2;
  private static final double MOST_SUSPICION = 4;

  // Times the typical roughness. A rough region may deviate by so many of its own roughnesses, and
  // a very rough one must fill this share of its band, as noise does and clumps do not.
  private static final double ROUGH = 4;
  private static final double LUMPY = 1.3;
  private static final double VERY_ROUGH = 15;
  private static final double LEAST_FILL = 0.5;

  // A region of so many typical roughnesses is a tangle, such as a row of letters, if this share
  // of its points lie in far thinner sheets. Noise makes 1% or 2% of them.
  private static final double TANGLED = 10;
  private static final double MOST_THIN_THINGS = 0.07;

  // A region with this share of the points is held to its own neighbourhoods, if their roughness is
  // under this share of their radius and it deviates by under so many of them.
  private static final double LARGE_SHARE = 0.05;
  private static final double OWN_THINNESS = 0.25;
  private static final double OWN_WARP = 8.5;

  /** A roughness may be measured too low by this factor. */
  private static final double ROUGHNESS_LATITUDE = 1.25;

  /**
   * A small ball in normally spread points holds this share of its column, for each sigma of
   * radius.
   */
  private static final double BALL_DEPTH = 0.55;

  // What is left of one sweep has a smaller share of a scan, and may be this much thinner than its
  // surfaces.
  private static final double SWEEP_SHARE = 0.02;
  private static final double TOO_EXACT = 6;

  private final Fitter fitter;
  private final Regions regions;

  public Sensor(Fitter fitter, Regions regions) {
    this.fitter = fitter;
    this.regions = regions;
  }

  /**
   * The factor by which a region needs more evidence for being rougher than the scene's surfaces:
   * one sensor has one noise, and foliage is rough.
   */
  double suspicion(Region region) {
    double usual = USUAL_ROUGHNESS * usualRoughness(region);
    return regions.typicalRoughness > 0 && region.scale() > usual
        ? Math.min(1 + logarithm(region.scale() / usual), MOST_SUSPICION)
        : 1;
  }

  /**
   * Whether a region is far rougher than they are, and in lumps: a hedge, or a canopy. Exact
   * surfaces say nothing of a sensor.
   */
  boolean isTooRough(Region region) {
    double typical = usualRoughness(region);
    if (regions.typicalRoughness <= LEAST_ROUGHNESS
        || region.scale() <= ROUGH * typical
        || region.scale() < OWN_WARP * ownNoise(region)) {
      return false;
    }
    return region.scale() > LUMPY * region.roughness
        || (region.scale() > VERY_ROUGH * typical && !fillsItsBand(region))
        || (region.scale() > TANGLED * typical && holdsThinThings(region));
  }

  /** The same of a merged region, which may be warped and so is held to less. */
  boolean hasSwollen(Region region) {
    return region.scale() > VERY_ROUGH * usualRoughness(region) && isTooRough(region);
  }

  // A far wall may be many times as noisy as the near table that gives the typical roughness.
  private double ownNoise(Region region) {
    if (fitter.survey.dimension() == 2 || region.size() < LARGE_SHARE * fitter.survey.size()) {
      return 0;
    }
    Spread spread = new Spread(region.members, FEW_POINTS);
    double fine = fitter.median(spread, 0, Length.ROUGHNESS);
    return fine < OWN_THINNESS * fitter.median(spread, 0, Length.RADIUS) ? fine : 0;
  }

  /**
   * The roughness by which the warp of some parts is measured, given their mean one. Rough things,
   * such as hedges, get no more than the scene's surfaces.
   */
  double warpUnit(Region largest, double roughness) {
    return Math.min(
        ROUGHNESS_LATITUDE * roughness, Math.max(regions.typicalRoughness, ownNoise(largest)));
  }

  // Its density on its own level tells how many points a neighbourhood of the first would hold, if
  // they were spread through the band as noise spreads them.
  private boolean fillsItsBand(Region region) {
    Spread spread = new Spread(region.members, FEW_POINTS);
    double fine = fitter.median(spread, 0, Length.RADIUS);
    double shrinking = fine / fitter.median(spread, region.level, Length.RADIUS);
    double area = fitter.survey.dimension() == 2 ? shrinking : square(shrinking);
    double depth = Math.min(BALL_DEPTH * fine / region.scale(), 1);
    return fitter.survey.level(region.level).stride * area * depth > LEAST_FILL;
  }

  private boolean holdsThinThings(Region region) {
    Level level = fitter.survey.level(0);
    Spread spread = new Spread(region.members, Fitter.MANY_POINTS);
    int thin =
        spread.count(
            point ->
                level.isSheet(point)
                    && ROUGH * level.length(point, Length.ROUGHNESS) < region.scale());
    return thin > MOST_THIN_THINGS * spread.size();
  }

  /**
   * The scale above which a grown region is left to the sampled search. In a small scene, one that
   * is far thicker than another may be two structures that run side by side.
   */
  double thickestTrusted() {
    double thinnest = Double.POSITIVE_INFINITY;
    for (Region region : regions.list) {
      if (fitter.survey.size() <= SMALL_SCENE && region.size() >= Regions.LUCKY_POINTS) {
        thinnest = Math.min(thinnest, region.scale());
      }
    }
    return ROUGH * thinnest;
  }

  /** Fewer points than this could be one sweep of the scanner, which is a plane of its own. */
  public double sweepSize() {
    return SWEEP_SHARE * regions.grownPoints;
  }

  /** Whether a region is far thinner than the sensor's noise allows, as a sweep is. */
  boolean isTooExact(Region region) {
    return TOO_EXACT * region.scale() < regions.typicalRoughness;
  }

  // A depth camera's steps grow with distance.
  private double usualRoughness(Region region) {
    return Math.max(regions.typicalRoughness, region.rounding);
  }
}

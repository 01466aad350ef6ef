package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.square;
import static org.progx.internal.regions.Region.LEAST_ROUGHNESS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.progx.internal.models.Structure;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Scatter;

/**
 * Parts each region that is two things which growth ran together: the sides of a low step or a
 * shallow ridge, or two close layers. A smooth warp stays whole.
 */
final class Splitter {
  private static final int SPLIT_POINTS = 256;
  private static final int SPLIT_ROUNDS = 5;
  private static final int LEAST_POINTS_TO_SPLIT = 12; // for each parameter

  /** A region lies within a threshold of this many sigmas, which makes it one thing. */
  private static final double WITHIN_THRESHOLD = 2.5;

  // Two layers leave under this share of their points within half a sigma, where noise has 0.38.
  // Parted, they must leave under this share of the variance.
  private static final double HOLLOW = 0.12;
  private static final double LAYER_VARIANCE = 0.2;

  // A step or a ridge is sought if the warp has this share of the variance of the noise, and is
  // found if the sides leave under this share of the warp's.
  private static final double LEAST_WARP = 0.1;
  private static final double WARP_LEFT = 0.3;

  /** For each parameter that a split adds. The best of all cuts through noise gains less. */
  private static final double SPLIT_NATS = 7;

  private final Fitter fitter;
  private final Regions regions;
  private final int label;
  private final Structure whole;
  private final Spread spread;
  private final boolean layered;
  private final List<Vec3> places = new ArrayList<>(); // of the spread's points

  private record Sides(Structure first, Structure second, double variance) {}

  private Splitter(Fitter fitter, Regions regions, int label) {
    this.fitter = fitter;
    this.regions = regions;
    this.label = label;
    whole = regions.get(label).structure;
    spread = new Spread(regions.get(label).members, SPLIT_POINTS);
    layered =
        spread.count(point -> fitter.distance(whole, point) < whole.sigma() / 2)
            < HOLLOW * spread.size();
  }

  static void splitRegions(Fitter fitter, Regions regions) {
    int known = regions.size();
    for (int label = 1; label <= known && !fitter.problem.budget().spent(); label++) {
      Region region = regions.get(label);
      double sigma = region.structure.sigma();
      boolean resolved =
          sigma > 2 * Math.max(region.rounding, LEAST_ROUGHNESS)
              && fitter.threshold < WITHIN_THRESHOLD * sigma;
      if (resolved && region.size() >= LEAST_POINTS_TO_SPLIT * fitter.freedom(region.spec())) {
        new Splitter(fitter, regions, label).run();
      }
    }
  }

  private void run() {
    double variance = square(fitter.deviation(whole, spread));
    double warp = square(Warp.of(fitter, regions, label));
    double noise = variance - warp;
    if (!layered && (!fitter.isFlat(whole.spec()) || warp < LEAST_WARP * noise)) {
      return;
    }
    for (int i = 0; i < spread.size(); i++) {
      places.add(placeOf(spread.point(i)));
    }
    Sides sides = layered ? settle(at -> fitter.offset(whole, at) > 0) : bestCut();
    double nats = spread.size() * (variance / sides.variance - 1) / 2;
    if (nats > SPLIT_NATS * fitter.freedom(whole.spec())
        && sides.variance < (layered ? LAYER_VARIANCE * variance : noise + WARP_LEFT * warp)) {
      part(sides);
    }
  }

  // Sides lie beside each other, so the mean of a point's neighbourhood decides, with less noise.
  private Vec3 placeOf(int point) {
    Level level = fitter.survey.level(0);
    Vec3 sum = fitter.survey.at(point);
    int count = 1;
    for (int k = 0; k < level.degree && !layered; k++) {
      int other = level.neighbor(point, k);
      if (regions.labels[other] == label) {
        sum = sum.plus(fitter.survey.at(other));
        count++;
      }
    }
    return sum.times(1.0 / count);
  }

  private boolean isSecond(Sides sides, Vec3 at) {
    return Math.abs(fitter.offset(sides.second, at)) < Math.abs(fitter.offset(sides.first, at));
  }

  private Sides bestCut() {
    Scatter scatter = Scatter.of(fitter.survey.points(), spread.subset());
    Vec3 centroid = scatter.centroid();
    Vec3 u = Scatter.greatestDirection(scatter.moments());
    Vec3 v = u.cross(fitter.normal(whole, centroid));
    Sides best = noSides();
    for (Vec3 direction :
        fitter.survey.dimension() == 2 ? List.of(u) : List.of(u, v, u.plus(v), u.minus(v))) {
      Sides sides = settle(at -> at.minus(centroid).dot(direction) > 0);
      best = sides.variance < best.variance ? sides : best;
    }
    return best;
  }

  private Sides noSides() {
    return new Sides(whole, whole, Double.POSITIVE_INFINITY);
  }

  /** From a first choice of sides, fits both and chooses again in turn. */
  private Sides settle(Predicate<Vec3> startsSecond) {
    Sides sides = noSides();
    for (int round = 0; round < SPLIT_ROUNDS; round++) {
      Spread firsts = new Spread(spread.size());
      Spread seconds = new Spread(spread.size());
      for (int i = 0; i < spread.size(); i++) {
        boolean second =
            round == 0 ? startsSecond.test(places.get(i)) : isSecond(sides, places.get(i));
        (second ? seconds : firsts).add(spread.point(i), 1);
      }
      if (Math.min(firsts.size(), seconds.size()) < 3 * fitter.freedom(whole.spec())) {
        return noSides();
      }
      Structure first = fitter.refit(sides.first, firsts);
      Structure second = fitter.refit(sides.second, seconds);
      sides =
          new Sides(
              first,
              second,
              square(first.sigma()) * firsts.size() / spread.size()
                  + square(second.sigma()) * seconds.size() / spread.size());
    }
    return sides;
  }

  private void part(Sides sides) {
    Region first = regions.get(label);
    int[] members = first.members.toArray();
    first.members.clear();
    Region second = new Region(first);
    for (int point : members) {
      (isSecond(sides, placeOf(point)) ? second : first).members.add(point);
    }
    first.structure = sides.first;
    second.structure = sides.second;
    first.roughness = Math.min(first.roughness, first.scale());
    second.roughness = Math.min(second.roughness, second.scale());
    regions.add(second);
  }
}

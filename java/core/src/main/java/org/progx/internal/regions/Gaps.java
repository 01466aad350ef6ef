package org.progx.internal.regions;

import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.regions.Fitter.square;

import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Survey;

/**
 * Gives each region the points on its model that their nearest neighbours would deny it: those amid
 * its members where structures cross, and small pieces beyond a gap. A warped region gets none,
 * since its model says little away from its members.
 */
final class Gaps {
  /** A gap is seen across from so many levels. */
  private static final int GAP_LEVELS = 5;

  /** In sigmas. */
  private static final double GAP_BAND = 3;

  /** In nats, by which a point must fit better to leave a region. */
  private static final double LEAVING_NATS = 1;

  /** Points surround a place if the mean of their directions from it is shorter than this. */
  private static final double ONE_SIDED = 0.7;

  // A piece has a point and so many of its neighbours. It needs these nats, more for each level
  // that the gap spans, and more for each neighbour that is an outlier off the model.
  private static final int COMPANIONS = 2;
  private static final double PIECE_NATS = 1;
  private static final double LEVEL_NATS = 0.5;
  private static final double MISS_NATS = 2;

  /** The chance that a neighbour is in the band is this many sigmas over its distance. */
  private static final double CHANCE_SIGMAS = 1.5;

  /** Of 37 degrees. */
  private static final double PIECE_COSINE = 0.8;

  private final Fitter fitter;
  private final Survey survey;
  private final Regions regions;
  private final int[] labels;

  private Gaps(Fitter fitter, Regions regions) {
    this.fitter = fitter;
    this.regions = regions;
    survey = fitter.survey;
    labels = regions.labels;
  }

  /** Members are not listed anew. */
  static void bridgeGaps(Fitter fitter, Regions regions) {
    Labeler.relabelBy(fitter, regions, 0, new Gaps(fitter, regions)::labelOf);
  }

  private int labelOf(int point) {
    int own = labels[point];
    if (own != 0 && misfit(point, regions.get(own)) < LEAVING_NATS) {
      return own;
    }
    int best = own;
    double least =
        own == 0 ? Double.POSITIVE_INFINITY : cost(point, regions.get(own)) - LEAVING_NATS;
    for (int depth = 0; depth < Math.min(GAP_LEVELS, survey.depth()); depth++) {
      Level level = survey.level(depth);
      int last = 0;
      for (int k = 0; k < level.degree; k++) {
        int label = labels[level.neighbor(point, k)];
        if (label == 0 || label == own || label == best || label == last) {
          continue;
        }
        last = label;
        Region region = regions.get(label);
        if (!region.isWarped()
            && isWithin(point, region)
            && cost(point, region) < least
            && mayJoin(point, label, depth)) {
          best = label;
          least = cost(point, region);
        }
      }
    }
    return best;
  }

  private double misfit(int point, Region region) {
    return square(fitter.offset(region.structure, point) / region.scale()) / 2;
  }

  private double cost(int point, Region region) {
    return misfit(point, region) + logarithm(region.scale());
  }

  private boolean isWithin(int point, Region region) {
    return fitter.distance(region.structure, point)
        <= (fitter.threshold > 0 ? fitter.threshold : GAP_BAND * region.scale());
  }

  private boolean mayJoin(int point, int label, int depth) {
    Vec3 normal = fitter.normal(regions.get(label).structure, point);
    int own = labels[point];
    if (!regions.wereWeighed(own, label) && isAmid(point, label, depth)) {
      return !fitter.contradictsGiven(point, normal);
    }
    return own == 0
        && isInAPiece(point, regions.get(label), depth)
        && !fitter.contradicts(point, survey.level(0), normal, PIECE_COSINE);
  }

  private boolean isAmid(int point, int label, int depth) {
    Level level = survey.level(depth);
    Vec3 sum = Vec3.ZERO;
    int count = 0;
    for (int k = 0; k < level.degree; k++) {
      int other = level.neighbor(point, k);
      Vec3 step = survey.at(other).minus(survey.at(point));
      if (labels[other] == label && step.squaredNorm() > 0) {
        sum = sum.plus(step.times(1 / step.norm()));
        count++;
      }
    }
    return sum.norm() < ONE_SIDED * count;
  }

  private boolean isInAPiece(int point, Region region, int depth) {
    Level level = survey.level(0);
    int companions = 0;
    double nats = 0;
    for (int k = 0; k < level.degree; k++) {
      int other = level.neighbor(point, k);
      if (labels[other] != 0) {
        continue;
      }
      if (isWithin(other, region)) {
        double distance = survey.at(other).minus(survey.at(point)).norm();
        nats += logarithm(Math.max(distance / (CHANCE_SIGMAS * region.scale()), 1));
        companions++;
      } else {
        nats -= MISS_NATS;
      }
    }
    return companions >= COMPANIONS && nats > PIECE_NATS + LEVEL_NATS * depth;
  }
}

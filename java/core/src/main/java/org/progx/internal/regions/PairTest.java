package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.FEW_POINTS;
import static org.progx.internal.regions.Fitter.RICHER_GAIN;
import static org.progx.internal.regions.Fitter.square;
import static org.progx.internal.regions.Region.LEAST_ROUGHNESS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.graph.IntList;
import org.progx.internal.models.Structure;

/** Judges whether two regions, of which the first is the larger, are parts of one structure. */
record PairTest(Fitter fitter, Regions regions, Region a, Part partA, Region b, Part partB) {
  // Regions meet in a crease beyond 37 degrees, and in a step beyond this many of their sigmas'
  // sum.
  private static final double CREASE_COSINE = 0.8;
  private static final double STEP_SIGMAS = 2;

  /** Of what chance explains. */
  private static final double SCREEN_SIGMAS = 3;

  /** Regions within this many of their sizes' sum are as one surface with a gap in it. */
  private static final double NEAR_SIZES = 3;

  /** A region with a smaller share of the other's points hardly moves its model. */
  private static final double MINOR_SHARE = 0.125;

  // The variance that one model may add to a part: this share of the part's own, and so many times
  // that of the parts' warp. The whole of a parabola has 16 times the variance of its halves.
  private static final double SLACK = 0.2;
  private static final double SMOOTH_WARPS = 30;
  private static final double DISTANT_WARPS = 4;

  // The most that a union deviates, in roughnesses, if its parts join smoothly and otherwise; or as
  // a factor on the larger part's deviation.
  private static final double WARP_LIMIT = 5.5;
  private static final double LEAST_LIMIT = 2;
  private static final double SAME_THICKNESS = 1.02;

  /** What a parameter may gain by chance, in variances of a point. */
  private static final double CHANCE_VARIANCES = 5;

  /** A warp needs this many times the breadth that noise does. */
  private static final double WARP_PER_NOISE = 3;

  /** A grid hides a warp of so many roundings. */
  private static final double HIDDEN_WARP = 2;

  /** The share of each part that a threshold must hold. */
  private static final double MOST_WITHIN = 0.9;

  /**
   * What a pair of regions would be together.
   *
   * @param structure if they are one
   * @param bent they are not, but join smoothly
   */
  record Union(@Nullable Structure structure, boolean bent) {
    static final Union NONE = new Union(null, false);
  }

  /** Whether points are broad enough for a warp of this sigma. A cushion or a stone is not. */
  static boolean mayBeWarped(Fitter fitter, Spread spread, double sigma) {
    return fitter.isBroad(spread, WARP_PER_NOISE * sigma);
  }

  /** For regions that meet at these points. */
  Union across(IntList border) {
    Spread spread = new Spread(border, FEW_POINTS);
    double cosines = 0;
    double gaps = 0;
    for (int i = 0; i < spread.size(); i++) {
      int point = spread.point(i);
      double cosine = fitter.normal(a.structure, point).dot(fitter.normal(b.structure, point));
      cosines += Math.abs(cosine);
      gaps +=
          fitter.offset(a.structure, point)
              - (cosine < 0 ? -1 : 1) * fitter.offset(b.structure, point);
    }
    if (cosines < CREASE_COSINE * spread.size()) {
      return Union.NONE;
    }
    return unite(
        /* touching= */ true,
        Math.abs(gaps) < STEP_SIGMAS * (a.scale() + b.scale()) * spread.size());
  }

  /**
   * For regions that do not. It is quick where they are nothing alike. A model is the less sure the
   * farther it is carried, and a curved one sooner, as far as its bend is in doubt.
   */
  Union apart() {
    boolean flat = fitter.isFlat(a.spec());
    double distance = partA.center().minus(partB.center()).norm();
    double sizes = distance / partA.size();
    double reach = flat ? sizes / 2 : Math.min(square(sizes) / 2, distance / partA.bend());
    double shift = b.scale() + a.scale() * (1 + reach);
    if (!(Math.abs(fitter.offset(a.structure, partB.center())) < SCREEN_SIGMAS * shift)) {
      return Union.NONE;
    }
    double tilt = b.scale() / partB.size() + a.scale() / partA.size() * (flat ? 1 : 1 + sizes);
    if (!(fitter.normal(a.structure, partB.center()).cross(partB.normal()).norm()
        < SCREEN_SIGMAS * tilt)) {
      return Union.NONE;
    }
    return unite(/* touching= */ false, distance < NEAR_SIZES * (partA.size() + partB.size()));
  }

  private Union unite(boolean touching, boolean smooth) {
    // A minor part pulls the model little away from the major one, if it does continue that.
    double pull = Math.min(2.0 * b.size() / a.size(), 1);
    Spread both = new Spread(partA.spread().size() + partB.spread().size());
    for (Spread spread : List.of(partA.spread(), partB.spread())) {
      for (int i = 0; i < spread.size(); i++) {
        both.add(spread.point(i), spread.weight(i));
      }
    }
    Structure best = null;
    boolean bent = false;
    for (int spec : fitter.specs) {
      boolean had = spec == a.spec() || spec == b.spec();
      Structure next =
          had || ((touching || smooth) && !fitter.isFlat(spec)) ? fitBoth(spec, both) : null;
      if (next == null) {
        continue;
      }
      boolean explained =
          isExplained(next, partA, pull, smooth) && isExplained(next, partB, 1, smooth);
      bent |= explained && touching && smooth;
      boolean one = explained && isThin(next, both, smooth);
      if (fitter.threshold > 0) {
        one = (one || touching) && isWithinThreshold(next, partA) && isWithinThreshold(next, partB);
      }
      if (one
          && (best == null || fitter.isBetter(next, best))
          && ((spec == a.spec() && !fitter.isFlat(spec))
              || fitter.earnsItsClass(next, both, meanRoughness()))) {
        best = next;
      }
    }
    return new Union(best, bent);
  }

  // The model of a short arc is a poor start for a long one.
  private @Nullable Structure fitBoth(int spec, Spread both) {
    if (spec != a.spec()) {
      return fitter.fit(spec, both, Math.max(a.level, b.level));
    }
    Structure carried = fitter.refit(a.structure, both);
    if (fitter.isFlat(spec) || MINOR_SHARE * a.size() > b.size()) {
      return carried;
    }
    Structure fresh = fitter.fit(spec, both, Math.max(a.level, b.level));
    return fresh != null && fresh.sigma() < carried.sigma() ? fresh : carried;
  }

  // Parts of a warped thing are warped themselves. Those on the sides of a real step or ridge are
  // not, and then one model must fit as well as two.
  private boolean isExplained(Structure structure, Part part, double pull, boolean smooth) {
    double rounding = Math.max(Math.max(a.rounding, b.rounding), LEAST_ROUGHNESS);
    int freedom = fitter.freedom(structure.spec());
    double own = regions.withoutLuck(part.deviation(), part.spread().size() - freedom);
    double byChance =
        square(Math.max(own, rounding))
            * (SLACK + CHANCE_VARIANCES * freedom / part.spread().size());
    double warp = square(pull * Math.max(partA.warp(), pull * partB.warp()));
    double byWarp =
        smooth ? SMOOTH_WARPS * warp + square(HIDDEN_WARP * rounding) : DISTANT_WARPS * warp;
    return square(fitter.deviation(structure, part.spread())) - square(own) <= byChance + byWarp;
  }

  private boolean isThin(Structure structure, Spread both, boolean smooth) {
    double limit =
        Math.max(
            LEAST_LIMIT * Math.min(a.roughness, b.roughness),
            (smooth ? WARP_LIMIT : LEAST_LIMIT)
                * new Sensor(fitter, regions).warpUnit(a, meanRoughness()));
    double smaller = fitter.deviation(structure, partB.spread());
    boolean noThicker =
        Math.max(fitter.deviation(structure, both), smaller / (1 + SLACK))
            <= SAME_THICKNESS * partA.deviation();
    boolean thin =
        structure.sigma() <= limit
            && (structure.sigma() <= LEAST_LIMIT * meanRoughness()
                || mayBeWarped(fitter, both, structure.sigma()));
    return (thin || noThicker) && smaller <= Math.max(2 * limit, RICHER_GAIN * partB.deviation());
  }

  private boolean isWithinThreshold(Structure structure, Part part) {
    return part.spread().count(point -> fitter.distance(structure, point) <= fitter.threshold)
        >= MOST_WITHIN * part.spread().size();
  }

  private double meanRoughness() {
    return (a.size() * a.roughness + b.size() * b.roughness) / (a.size() + b.size());
  }
}

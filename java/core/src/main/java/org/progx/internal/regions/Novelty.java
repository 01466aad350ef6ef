package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.FEW_POINTS;

import java.util.LinkedHashSet;
import java.util.Set;
import org.progx.internal.scene.Level;

/**
 * Shares out each region that larger ones around it explain, such as an arc of a circle with a
 * wrong radius, or the place where two lines cross.
 */
final class Novelty {
  /** Rivals are sought on so many levels. */
  private static final int RIVAL_LEVELS = 4;

  // A rival explains the points within this many of its sigmas, its warp apart, unless it is this
  // much thicker than their own region.
  private static final double RIVAL_BAND = 2.5;
  private static final double RIVAL_WARP = 1.3;
  private static final double THICKER_RIVAL = 2;

  /** The share of a region's points that make it redundant. */
  private static final double REDUNDANT_SHARE = 0.5;

  private final Fitter fitter;
  private final Regions regions;
  private final Set<Integer> rivals = new LinkedHashSet<>(); // the larger regions around one

  private Novelty(Fitter fitter, Regions regions, Region region, Spread spread) {
    this.fitter = fitter;
    this.regions = regions;
    int spare = region.size() - fitter.freedom(region.spec());
    double thickest = THICKER_RIVAL * regions.withoutLuck(region.scale(), spare);
    for (int depth = 0; depth < Math.min(RIVAL_LEVELS, fitter.survey.depth()); depth++) {
      Level level = fitter.survey.level(depth);
      for (int i = 0; i < spread.size(); i++) {
        for (int k = 0; k < level.degree; k++) {
          int label = regions.labels[level.neighbor(spread.point(i), k)];
          if (label != 0
              && regions.get(label).size() > region.size()
              && regions.get(label).scale() < thickest) {
            rivals.add(label);
          }
        }
      }
    }
  }

  /** The regions that are shared out are left without members. */
  static void dissolveRedundant(Fitter fitter, Regions regions) {
    for (int label = regions.size(); label >= 1; label--) {
      Region region = regions.get(label);
      Spread spread = new Spread(region.members, FEW_POINTS);
      Novelty novelty = new Novelty(fitter, regions, region, spread);
      if (spread.count(point -> novelty.heirOf(point) != 0) < REDUNDANT_SHARE * spread.size()) {
        continue;
      }
      for (int point : region.members.toArray()) {
        int heir = novelty.heirOf(point);
        regions.labels[point] = heir;
        if (heir != 0) {
          regions.get(heir).members.add(point);
        }
      }
      region.members.clear();
    }
  }

  /** The label of the rival that explains a point best, or 0. */
  private int heirOf(int point) {
    int heir = 0;
    double least = RIVAL_BAND;
    for (int label : rivals) {
      Region rival = regions.get(label);
      double sigmas =
          fitter.distance(rival.structure, point)
              / Math.min(rival.scale(), RIVAL_WARP * rival.roughness);
      if (sigmas < least) {
        least = sigmas;
        heir = label;
      }
    }
    return heir;
  }
}

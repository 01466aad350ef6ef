package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.MANY_POINTS;
import static org.progx.internal.regions.Fitter.square;

import org.progx.internal.scene.Level;

/** The smooth part of a region's residuals, which neighbours share. */
final class Warp {
  /** Noise alone may by luck show this share of its variance as warp, which is taken off. */
  private static final double LUCKY_WARP = 0.05;

  private Warp() {}

  /**
   * Its deviation, from the mean product of the offsets of two points of one patch. It is near 0
   * where the residuals are noise alone.
   */
  static double of(Fitter fitter, Regions regions, int label) {
    Region region = regions.get(label);
    Level level = fitter.survey.level(region.level);
    Spread spread = new Spread(region.members, MANY_POINTS);
    double products = 0;
    double variances = 0;
    int pairs = 0;
    for (int i = 0; i < spread.size(); i++) {
      double sum = 0;
      double squares = 0;
      int count = 0;
      for (int k = 0; k < level.degree; k++) {
        int point = level.neighbor(spread.point(i), k);
        if (regions.labels[point] == label) {
          double offset = fitter.offset(region.structure, point);
          sum += offset;
          squares += square(offset);
          count++;
        }
      }
      products += square(sum) - squares;
      variances += squares * (count - 1);
      pairs += count * (count - 1);
    }
    double shared = products - LUCKY_WARP * (variances - products);
    return shared > 0 ? Math.sqrt(shared / pairs) : 0;
  }
}

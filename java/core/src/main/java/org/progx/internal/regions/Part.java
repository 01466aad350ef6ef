package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.MANY_POINTS;
import static org.progx.internal.regions.Fitter.SOME_POINTS;

import org.progx.internal.models.Structure;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Scatter;
import org.progx.internal.scene.Survey;

/**
 * A region as a possible part of a larger structure.
 *
 * @param deviation of the spread
 * @param center on the model, amid the members
 * @param normal there
 * @param bend the deviation of the members from a line or plane
 * @param size the deviation of the members from their mean
 */
record Part(
    Spread spread,
    double deviation,
    double warp,
    Vec3 center,
    Vec3 normal,
    double bend,
    double size) {
  /** Above this size, a region's deviation is measured on more points. */
  private static final int LARGE_REGION = 2048;

  static Part of(Fitter fitter, Region region, double warp) {
    Survey survey = fitter.survey;
    Spread spread =
        new Spread(region.members, region.size() > LARGE_REGION ? 2 * MANY_POINTS : SOME_POINTS);
    Scatter scatter = Scatter.of(survey.points(), spread.subset());
    Vec3 centroid = scatter.centroid();
    Vec3 middle = survey.at(spread.point(0));
    for (int i = 1; i < spread.size(); i++) {
      Vec3 at = survey.at(spread.point(i));
      middle =
          at.minus(centroid).squaredNorm() < middle.minus(centroid).squaredNorm() ? at : middle;
    }
    Vec3 normal = fitter.normal(region.structure, middle);
    Vec3 center = middle.minus(normal.times(fitter.offset(region.structure, middle)));
    double size = Math.sqrt(scatter.moments().trace() / region.size());
    Structure flat = fitter.fit(Region.UNCLASSED, spread, 0);
    return new Part(
        spread,
        fitter.deviation(region.structure, spread),
        warp,
        center,
        normal,
        flat == null ? size : flat.sigma(),
        size);
  }
}

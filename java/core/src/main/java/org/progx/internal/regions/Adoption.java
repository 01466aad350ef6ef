package org.progx.internal.regions;

import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.regions.Fitter.MANY_POINTS;
import static org.progx.internal.regions.Fitter.SOME_POINTS;

import java.util.ArrayList;
import java.util.List;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.Result;
import org.progx.internal.graph.ConnectedPieces;
import org.progx.internal.graph.IntList;
import org.progx.internal.graph.Labeling;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.regions.Judge.Testimony;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Patches.Length;
import org.progx.internal.scene.Survey;

/**
 * Takes in what a sampled search found among the outliers. That search knows neither the extent of
 * an instance nor the points outside its sample, so each connected piece is judged on the survey,
 * and the points of those that fail go back.
 */
final class Adoption {
  // The neighbour that gives the spacing of an instance's points, on a curve and on a surface.
  private static final int CURVE_SPACING = 3;
  private static final int SURFACE_SPACING = 8;

  /**
   * A region's level is the first at which its sigma is under this share of a neighbourhood's
   * radius.
   */
  private static final double THIN_AT_LEVEL = 0.2;

  /**
   * A piece needs the logarithm of the number of points in nats. Where growth has explained the
   * whole scene, and so would have seen it too, it needs this many more for each parameter.
   */
  private static final double LEFTOVER_NATS = 8;

  // Where nothing could be grown, as in heavy clutter, it needs only this share of the logarithm,
  // if so many of its neighbours are its own. Otherwise each line that failed would be clutter
  // enough to fail the next.
  private static final double CONFIRMING_SHARE = 0.7;
  private static final double CONFIRMING_PURITY = 0.5;

  /**
   * A slice through a heap of clutter is a little fuller than its sides, however many its points.
   * So a piece needs these nats a point, times its sigma over its breadth.
   */
  private static final double HEAP_NATS = 1.15;

  /** Once one piece has settled the model, another needs this share of that. */
  private static final double FURTHER_PIECE = 0.5;

  // The shares of a piece's points that the survey, and the caller's normals, may contradict.
  private static final double MOST_CONTRADICTED = 0.5;
  private static final double MOST_GIVEN_CONTRADICTED = 0.2;

  // Stations have nothing else around them, and are so many more than a model's parameters. Their
  // row is broad even for this many times its sigma, as a row of bushes is not.
  private static final double STATION_PURITY = 0.8;
  private static final int SPARE_STATIONS = 3;
  private static final double STATION_SIGMAS = 20;

  // A sheet contradicts a model beyond 45 degrees, unless the model turns by 37 within the patch.
  private static final double SHEET_COSINE = 0.7;
  private static final double TURN_COSINE = 0.8;

  /** Points of other regions around a piece, for each of its own. Sparse structures cross many. */
  private static final double MOST_TAKEN_SAMPLED = 2;

  private final Fitter fitter;
  private final Survey survey;
  private final Regions regions;
  private final Judge judge;
  private final Sensor sensor;
  private List<Piece> pieces = new ArrayList<>();

  private record Piece(int label, IntList points) {}

  private Adoption(Fitter fitter, Regions regions) {
    this.fitter = fitter;
    this.regions = regions;
    survey = fitter.survey;
    judge = new Judge(fitter);
    sensor = new Sensor(fitter, regions);
  }

  /** True if any piece stays. */
  static boolean adoptInstances(Fitter fitter, Result found, Regions regions) {
    int[] labels = new int[fitter.survey.size()];
    for (int row = 0; row < found.labels().length; row++) {
      if (found.labels()[row] != 0) {
        labels[fitter.survey.pointOfRow()[row]] = found.labels()[row];
      }
    }
    int[][] members = Labeling.groupByLabel(labels, found.instances().size());
    Adoption adoption = new Adoption(fitter, regions);
    for (int k = 0; k < found.instances().size(); k++) {
      adoption.add(found.instances().get(k), new IntList(members[k + 1]));
    }
    return adoption.judgePieces();
  }

  private void add(Instance instance, IntList members) {
    Problem problem = fitter.problem;
    Model model = problem.modelClass(instance.spec()).restore(instance);
    if (model == null || members.size() < 2) {
      return;
    }
    double sigma = instance.noise() / problem.frame().unit();
    Region region = new Region(new Structure(instance.spec(), model, sigma, 0), members, 0);
    region.sampled = true;
    region.evidence = 1;
    Spread spread = new Spread(members, SOME_POINTS);
    while (region.level + 1 < survey.depth()
        && sigma > THIN_AT_LEVEL * fitter.median(spread, region.level, Length.RADIUS)) {
      region.level++;
    }
    fitter.measureRoughness(region, spread);
    region.settledScale = region.scale();
    regions.add(region);
    for (IntList points : piecesOfLast()) {
      pieces.add(new Piece(regions.size(), points));
    }
  }

  /** A region that is too rough fails whole. */
  private List<IntList> piecesOfLast() {
    Region region = regions.get(regions.size());
    int[] all = region.members.toArray();
    if (sensor.isTooRough(region)) {
      return List.of(new IntList(all));
    }
    int nth = survey.dimension() == 2 ? CURVE_SPACING : SURFACE_SPACING;
    List<IntList> parts =
        ConnectedPieces.of(
            all, Survey.positionsOf(survey.points(), all), nth, fitter.problem.workers());
    return isARowOfStations(parts) ? List.of(new IntList(all)) : parts;
  }

  /**
   * Readings that are repeated at some places have no shape at any one of them, and are judged
   * together. The parts are of the last region.
   */
  private boolean isARowOfStations(List<IntList> parts) {
    Region region = regions.get(regions.size());
    int stations = 0;
    int readings = 0;
    for (IntList part : parts) {
      if (!fitter.isBroad(new Spread(part, MANY_POINTS), region.scale())
          && judge.hear(region, part, 0, regions, regions.size()).purity() > STATION_PURITY) {
        stations++;
        readings += part.size();
      }
    }
    return stations >= fitter.freedom(region.spec()) + SPARE_STATIONS
        && 2 * readings > region.size()
        && fitter.isBroad(new Spread(region.members, MANY_POINTS), STATION_SIGMAS * region.scale());
  }

  // Points that go back are clutter around the other pieces, which are then judged again.
  private boolean judgePieces() {
    int before = 0;
    while (pieces.size() != before) {
      before = pieces.size();
      double[] strengths = new double[before];
      double[] strongest = new double[regions.size() + 1];
      for (int i = 0; i < before; i++) {
        int label = pieces.get(i).label;
        strengths[i] = strengthOf(pieces.get(i));
        strongest[label] = Math.max(strongest[label], strengths[i]);
      }
      List<Piece> sound = new ArrayList<>();
      for (int i = 0; i < before; i++) {
        Piece piece = pieces.get(i);
        if (strongest[piece.label] > 1 && strengths[i] > FURTHER_PIECE) {
          sound.add(piece);
        } else {
          regions.label(piece.points, 0);
        }
      }
      pieces = sound;
    }
    return !pieces.isEmpty();
  }

  /** Its evidence as a share of what it needs; 0 if it is no surface. */
  private double strengthOf(Piece piece) {
    Region region = regions.get(piece.label);
    int count = piece.points.size();
    int freedom = fitter.freedom(region.spec());
    if (count <= freedom || sensor.isTooRough(region)) {
      return 0;
    }
    Spread spread = new Spread(piece.points, SOME_POINTS);
    if (!fitter.isBroad(new Spread(piece.points, MANY_POINTS), region.scale())
        || judge.isClumped(region, spread)
        || isContradicted(region.structure, spread)) {
      return 0;
    }
    Testimony testimony = judge.hear(region, piece.points, 0, regions, piece.label);
    boolean confirming = regions.grownPoints == 0 && testimony.purity() > CONFIRMING_PURITY;
    double needed =
        logarithm(survey.size()) * (confirming ? CONFIRMING_SHARE : 1)
            + LEFTOVER_NATS * freedom * regions.grownPoints / survey.size();
    boolean likeASweep = !testimony.isPure() || sensor.isTooExact(region);
    if (testimony.taken() > MOST_TAKEN_SAMPLED || (likeASweep && count < sensor.sweepSize())) {
      return 0;
    }
    double ofAHeap = HEAP_NATS * count * region.scale() / Math.sqrt(fitter.squaredBreadth(spread));
    return testimony.nats()
        / Math.max(needed * sensor.suspicion(region) * judge.dependence(region, spread), ofAHeap);
  }

  private boolean isContradicted(Structure structure, Spread spread) {
    int bySurvey = spread.count(point -> surveyContradicts(structure, point));
    int byCaller =
        spread.count(point -> fitter.contradictsGiven(point, fitter.normal(structure, point)));
    return bySurvey >= MOST_CONTRADICTED * spread.size()
        || byCaller >= MOST_GIVEN_CONTRADICTED * spread.size();
  }

  // A scan line is on a surface only if, with the lines beside it, it makes a sheet along that one.
  private boolean surveyContradicts(Structure structure, int point) {
    // The patch of a lone point is that of the nearest dense thing.
    int farthest = regions.labels[survey.level(0).neighbor(point, survey.level(0).degree - 1)];
    if (farthest != 0 && !regions.get(farthest).sampled) {
      return false;
    }
    int depth = 0;
    while (depth + 1 < survey.depth() && survey.level(depth).isNarrow(point)) {
      depth++;
    }
    Level level = survey.level(depth);
    Vec3 normal = fitter.normal(structure, point);
    if (normal.dot(fitter.normal(structure, level.neighbor(point, level.degree - 1)))
        < TURN_COSINE) {
      return false;
    }
    return level.isSheet(point)
        ? Math.abs(level.normal(point).dot(normal)) < SHEET_COSINE
        : depth > 0;
  }
}

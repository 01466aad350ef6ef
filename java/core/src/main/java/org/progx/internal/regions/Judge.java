package org.progx.internal.regions;

import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.regions.Fitter.FEW_POINTS;
import static org.progx.internal.regions.Fitter.square;
import static org.progx.internal.regions.Region.LEAST_ROUGHNESS;

import org.progx.internal.evidence.Chance;
import org.progx.internal.graph.IntList;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Patches.Length;

/** Tests regions against chance, where they are. Holds scratch space. */
public final class Judge {
  /** Above this share of other regions' points around it, a region is only their fringe. */
  static final double MOST_TAKEN = 0.8;

  /**
   * A scene of this size is searched whole by sampling, which does better with doubtful structures.
   */
  static final int SMALL_SCENE = 4096;

  // The half-width of a region's own band, in sigmas. The band that it is compared with is this
  // many times as wide, or one step, which is this share of a neighbourhood's radius.
  private static final double CORE_SIGMAS = 2.5;
  private static final double LEAST_WIDENING = 3.2;
  private static final double RADIUS_SHARE = 0.7;

  /** The points of a sampled instance that is this much thicker are as clutter to a region. */
  private static final double FAR_THICKER = 1.5;

  /** Clutter may be this much denser in one band than in the next. */
  private static final double LOCAL_UNEVENNESS = 1.1;

  /** A stripe across another surface, or a sweep through a tree, has less. */
  private static final double LEAST_PURITY = 0.65;

  /** Points are the pixels of an edge if their neighbourhoods reach under this many roundings. */
  private static final double PIXEL_REACH = 30;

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
  private final int[] marks; // the hearing at which each point was last counted
  private int hearing;

  /**
   * What the neighbourhoods of a region's members say of it.
   *
   * @param nats by which its band is fuller than the bands beside it
   * @param purity the share of its members' neighbours that are in its band, grown regions' apart
   * @param taken points of other regions in or just beside its band, per member
   */
  record Testimony(double nats, double purity, double taken) {
    /**
     * Whether the region is a sheet in its own right, and not one threaded through other things.
     */
    boolean isPure() {
      return purity > LEAST_PURITY;
    }
  }

  Judge(Fitter fitter) {
    this.fitter = fitter;
    marks = new int[fitter.survey.size()];
  }

  /** The members are points of the level, and have the label {@code own}. */
  Testimony hear(Region region, IntList members, int level, Regions regions, int own) {
    int[] labels = regions.labels;
    Level graph = fitter.survey.level(level);
    Structure structure = region.structure;
    Spread spread = new Spread(members, FEW_POINTS);
    double band = CORE_SIGMAS * region.scale();
    double step = RADIUS_SHARE * fitter.median(spread, level, Length.RADIUS);
    double wide = Math.max(LEAST_WIDENING * band, step);

    hearing++;
    int count = members.size();
    int hits = 0;
    for (int i = 0; i < count; i++) {
      marks[members.get(i)] = hearing;
      hits += fitter.distance(structure, members.get(i)) < band ? 1 : 0;
    }
    // The walk from the members takes only the steps that cross the wide band. A longer one would
    // count the surface's own continuation against it.
    int trials = count;
    int taken = 0;
    IntList front = members;
    for (int steps = 0; steps * step < wide && front.size() > 0; steps++) {
      IntList next = new IntList();
      for (int i = 0; i < front.size(); i++) {
        for (int k = 0; k < graph.degree; k++) {
          int point = graph.neighbor(front.get(i), k);
          if (marks[point] == hearing) {
            continue;
          }
          marks[point] = hearing;
          double distance = fitter.distance(structure, point);
          if (distance < wide) {
            next.add(point);
            boolean isTaken = isTaken(labels[point], region, regions, own);
            taken +=
                isTaken && distance < 2 * (band + regions.get(labels[point]).roughness) ? 1 : 0;
            trials += !isTaken && distance >= band ? 1 : 0;
          }
        }
      }
      front = next;
    }

    int asked = 0;
    int inside = 0;
    for (int i = 0; i < spread.size(); i++) {
      for (int k = 0; k < graph.degree; k++) {
        int point = graph.neighbor(spread.point(i), k);
        if (labels[point] == 0 || labels[point] == own || regions.get(labels[point]).sampled) {
          asked++;
          inside += fitter.distance(structure, point) < band ? 1 : 0;
        }
      }
    }
    int freePoints = fitter.freedom(structure.spec());
    return new Testimony(
        Chance.binomialSurprise(
            hits - freePoints, trials - freePoints, LOCAL_UNEVENNESS * band / wide),
        (double) inside / Math.max(asked, 1),
        (double) taken / count);
  }

  private static boolean isTaken(int label, Region region, Regions regions, int own) {
    return label != 0
        && label != own
        && !(regions.get(label).sampled
            && regions.get(label).scale() > FAR_THICKER * region.scale());
  }

  /**
   * The factor by which the nats overstate the evidence, where edge pixels follow one another. An
   * edge is smooth in any case, and a model with more parameters follows one for longer.
   */
  double dependence(Region region, Spread spread) {
    boolean pixels =
        fitter.survey.dimension() == 2
            && region.level == 0
            && PIXEL_REACH * region.rounding > fitter.median(spread, 0, Length.RADIUS);
    return pixels ? fitter.freedom(region.spec()) : 1;
  }

  /**
   * The factor by which a region needs more evidence for being rougher than the scene's surfaces:
   * one sensor has one noise, and foliage is rough.
   */
  static double suspicion(Region region, Regions regions) {
    double usual = USUAL_ROUGHNESS * regions.typicalRoughness;
    return usual > 0 && region.scale() > usual
        ? Math.min(1 + logarithm(region.scale() / usual), MOST_SUSPICION)
        : 1;
  }

  /**
   * Whether a region is far rougher than they are, and in lumps: a hedge, or a canopy. Exact
   * surfaces say nothing of a sensor.
   */
  boolean isTooRough(Region region, Regions regions) {
    double typical = regions.typicalRoughness;
    if (typical <= LEAST_ROUGHNESS || region.scale() <= ROUGH * typical) {
      return false;
    }
    return region.scale() > LUMPY * region.roughness
        || (region.scale() > VERY_ROUGH * typical && !fillsItsBand(region))
        || (region.scale() > TANGLED * typical && holdsThinThings(region));
  }

  /** The same of a merged region, which may be warped and so is held to less. */
  boolean hasSwollen(Region region, Regions regions) {
    return region.scale() > VERY_ROUGH * regions.typicalRoughness && isTooRough(region, regions);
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
  double thickestTrusted(Regions regions) {
    double thinnest = Double.POSITIVE_INFINITY;
    for (Region region : regions.list) {
      if (fitter.survey.size() <= SMALL_SCENE && region.size() >= Regions.LUCKY_POINTS) {
        thinnest = Math.min(thinnest, region.scale());
      }
    }
    return ROUGH * thinnest;
  }

  /** Fewer points than this could be one sweep of the scanner, which is a plane of its own. */
  public static double sweepSize(Regions regions) {
    return SWEEP_SHARE * regions.grownPoints;
  }

  /** Whether a region is far thinner than the sensor's noise allows, as a sweep is. */
  static boolean isTooExact(Region region, Regions regions) {
    return TOO_EXACT * region.scale() < regions.typicalRoughness;
  }
}

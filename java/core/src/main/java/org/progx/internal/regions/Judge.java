package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.FEW_POINTS;
import static org.progx.internal.regions.Fitter.square;

import org.progx.internal.evidence.Chance;
import org.progx.internal.graph.IntList;
import org.progx.internal.models.Structure;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Patches.Length;

/** Tests regions against chance, where they are. Holds scratch space. */
final class Judge {
  /** Above this share of other regions' points around it, a region is only their fringe. */
  static final double MOST_TAKEN = 0.8;

  // The half-width of a region's own band, in sigmas. The band that it is compared with is this
  // many times as wide, or one step, which is this share of a neighbourhood's radius.
  private static final double CORE_SIGMAS = 2.5;
  private static final double LEAST_WIDENING = 3.2;
  private static final double RADIUS_SHARE = 0.7;

  /** In roundings. One layer of a grid stands for no more than this on either side. */
  private static final double HALF_STEP = 1.73;

  /** The points of a sampled instance that is this much thicker are as clutter to a region. */
  private static final double FAR_THICKER = 1.5;

  /** Clutter may be this much denser in one band than in the next. */
  private static final double LOCAL_UNEVENNESS = 1.1;

  /** A stripe across another surface, or a sweep through a tree, has less. */
  private static final double LEAST_PURITY = 0.65;

  /** Points are the pixels of an edge if their neighbourhoods reach under this many roundings. */
  private static final double PIXEL_REACH = 30;

  // The share of the pairs of a region's points that may be within so many sigmas of each other. A
  // line that is 15 sigmas long has as many.
  private static final double MOST_CLUMPED = 0.16;
  private static final double CLUMP_SIGMAS = 2;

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
    double band = (region.isOneLayer() ? HALF_STEP : CORE_SIGMAS) * region.scale();
    double step = RADIUS_SHARE * fitter.median(spread, level, Length.RADIUS);
    double wide = Math.max(LEAST_WIDENING * CORE_SIGMAS * region.scale(), step);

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
   * Whether points are two or three blobs in a row, which are long only with the gaps between them.
   */
  boolean isClumped(Region region, Spread spread) {
    double near = square(CLUMP_SIGMAS * region.scale());
    int pairs = 0;
    for (int i = 0; i < spread.size(); i++) {
      for (int j = 0; j < i; j++) {
        Vec3 step = fitter.survey.at(spread.point(i)).minus(fitter.survey.at(spread.point(j)));
        pairs += step.squaredNorm() < near ? 1 : 0;
      }
    }
    return 2 * pairs > MOST_CLUMPED * spread.size() * (spread.size() - 1);
  }
}

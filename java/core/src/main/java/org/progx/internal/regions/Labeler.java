package org.progx.internal.regions;

import static org.progx.internal.models.algebra.Logarithm.logarithm;
import static org.progx.internal.regions.Fitter.square;

import java.util.function.IntUnaryOperator;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Patches.Length;

/** Labels points by the regions near them, which bounds the regions and keeps the work linear. */
final class Labeler {
  /** In nats. A point joins within 3.7 sigmas if all of its neighbours have. */
  private static final double OUTLIER_COST = 7;

  /**
   * The points that a region takes may raise its sigma, and so its band, by this factor and no
   * more.
   */
  private static final double MOST_SWELLING = 1.3;

  // A point is within so many roughnesses of its neighbours. The tails of a sensor's noise reach so
  // many more, and those of foliage do not count.
  private static final double LOCAL_BAND = 3.5;
  private static final double TAIL = 3;

  /** In nats, of each neighbour towards its label. */
  private static final double NEIGHBOR_PULL = 0.25;

  // A point does not join across a sheet of its own at over 45 degrees, or if its neighbourhood is
  // this many times as wide as its neighbour's: it is then a stray beyond the end.
  private static final double LABEL_COSINE = 0.7;
  private static final float STRAY_RADIUS = 2;

  /** Points in one task. */
  private static final int LABEL_CHUNK = 4096;

  private final Fitter fitter;
  private final Regions regions;
  private final int[] labels;
  private final int depth;
  private final Level level;
  private final double pull; // of one neighbour

  private Labeler(Fitter fitter, Regions regions, int depth) {
    this.fitter = fitter;
    this.regions = regions;
    this.depth = depth;
    labels = regions.labels;
    level = fitter.survey.level(depth);
    pull = NEIGHBOR_PULL * fitter.problem.options().spatialCoherence();
  }

  /**
   * Gives each point of a level the best label among its own and its neighbours', or none. On a
   * level but the first, only outliers change. Members are not listed anew.
   */
  static void relabel(Fitter fitter, Regions regions, int level) {
    relabelBy(fitter, regions, level, new Labeler(fitter, regions, level)::labelOf);
  }

  /** Gives each point of a level the label that a rule finds from the present labels. */
  static void relabelBy(Fitter fitter, Regions regions, int level, IntUnaryOperator labelOf) {
    Level graph = fitter.survey.level(level);
    int[] next = new int[graph.size];
    Workers.Task task =
        (chunk, worker) -> {
          int last = Math.min((chunk + 1) * LABEL_CHUNK, graph.size);
          for (int slot = chunk * LABEL_CHUNK; slot < last; slot++) {
            next[slot] = labelOf.applyAsInt(slot * graph.stride);
          }
        };
    fitter.problem.workers().forEach((graph.size + LABEL_CHUNK - 1) / LABEL_CHUNK, task);
    for (int slot = 0; slot < graph.size; slot++) {
      regions.labels[slot * graph.stride] = next[slot];
    }
  }

  /**
   * Relabels each level that a region reaches, from the sparsest down, which carries labels from
   * the level at which they were grown to every point.
   */
  static void relabelAll(Fitter fitter, Regions regions) {
    int reach = regions.list.stream().mapToInt(region -> region.reach).max().orElse(0);
    for (int level = reach; level >= 0; level--) {
      relabel(fitter, regions, level);
    }
  }

  private int labelOf(int point) {
    int own = labels[point];
    if (own != 0 && depth > 0) {
      return own;
    }
    boolean contested = false;
    int best = own;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < level.degree; k++) {
      int label = labels[level.neighbor(point, k)];
      if (label == own || label == 0 || hasNearer(point, k, label)) {
        continue;
      }
      if (!contested && own != 0) {
        least = cost(point, own);
      }
      contested = true;
      double next = cost(point, label);
      if (next < least) {
        least = next;
        best = label;
      }
    }
    return contested && least == Double.POSITIVE_INFINITY ? 0 : best;
  }

  /** Whether one of the nearest so many neighbours has the label. */
  private boolean hasNearer(int point, int count, int label) {
    for (int k = 0; k < count; k++) {
      if (labels[level.neighbor(point, k)] == label) {
        return true;
      }
    }
    return false;
  }

  /** Infinite if the point may not have the label. */
  private double cost(int point, int label) {
    Region region = regions.get(label);
    boolean has = label == labels[point];
    double offset = fitter.offset(region.structure, point);
    if ((!(region.sampled && has) && !mayHave(point, label, offset))
        || isFar(region, offset, level.degree)) {
      return Double.POSITIVE_INFINITY;
    }
    int votes = 0;
    double sum = 0;
    for (int k = 0; k < level.degree; k++) {
      int other = level.neighbor(point, k);
      if (labels[other] == label
          && (has
              || level.length(point, Length.RADIUS)
                  <= STRAY_RADIUS * level.length(other, Length.RADIUS))) {
        votes++;
        sum += fitter.offset(region.structure, other);
      }
    }
    if (isFar(region, offset, votes)
        || standsOut(region, offset, sum, votes)
        || (!has && (votes == 0 || isCrosswise(point, region, votes)))) {
      return Double.POSITIVE_INFINITY;
    }
    return square(offset / region.scale()) / 2 + logarithm(region.scale()) - pull * votes;
  }

  private boolean mayHave(int point, int label, double offset) {
    return regions.get(label).reach >= depth
        && (fitter.threshold == 0 || Math.abs(offset) <= fitter.threshold)
        && !regions.wereWeighed(labels[point], label);
  }

  // Most of a point's neighbours outvote the caller's normal, which may be noisy.
  private boolean isCrosswise(int point, Region region, int votes) {
    Vec3 normal = fitter.normal(region.structure, point);
    return region.level <= depth
        && (level.liesAcross(point, normal, LABEL_COSINE)
            || (2 * votes <= level.degree && fitter.contradictsGiven(point, normal)));
  }

  // The sampled search, or the user's threshold, has drawn the band of any other.
  private boolean hasOwnBand(Region region) {
    return !region.sampled && fitter.threshold == 0;
  }

  private boolean isFar(Region region, double offset, int votes) {
    double scale = Math.min(region.scale(), MOST_SWELLING * region.settledScale);
    return hasOwnBand(region)
        && square(offset / scale) / 2 + pull * (level.degree - votes) > OUTLIER_COST;
  }

  // A warped region's band is wide, but a point must be as close to its neighbours there as the
  // roughness says. Their mean offset counts as far as it is warp and not noise.
  private boolean standsOut(Region region, double offset, double sum, int votes) {
    double noise = square(region.roughness);
    double warp = Math.max(square(Math.min(region.scale(), region.settledScale)) - noise, 0);
    double expected = sum * warp / (votes * warp + noise);
    return hasOwnBand(region)
        && Math.abs(offset - expected)
            > LOCAL_BAND * region.roughness
                + TAIL * Math.min(region.roughness, regions.typicalRoughness);
  }
}

package org.progx.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Input;
import org.progx.internal.graph.KdTree;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Patches.Length;
import org.progx.internal.scene.Patches.Shape;
import org.progx.internal.scene.frames.Frame;

/** Makes a {@link Survey}. */
final class Surveyor {
  // The neighbours of a point on a curve and on a surface, and by how much each level thins the
  // last.
  private static final int CURVE_DEGREE = 6;
  private static final int SURFACE_DEGREE = 12;
  private static final int CURVE_THINNING = 2;
  private static final int SURFACE_THINNING = 3;

  /** Points in one task. */
  private static final int SURVEY_CHUNK = 512;

  /** The same scan line, seen from the next level, is at most this much broader. */
  private static final double RIBBON_GROWTH = 1.3;

  private final int degree;
  private final int thinning;
  private final Workers workers;
  private final Budget budget;
  private final Points points;
  private final int[] pointOfRow;
  private final List<Level> levels = new ArrayList<>();
  private KdTree tree; // of the level in hand
  private int[] pointOfRank;

  private Surveyor(Input input, Points all, LocalOrder order, Workers workers, Budget budget) {
    this.workers = workers;
    this.budget = budget;
    int count = order.points().length;
    degree = degreeOf(input);
    thinning = input.dimension() == 2 ? CURVE_THINNING : SURFACE_THINNING;
    tree = new KdTree(Survey.positionsOf(all, order.points()), all.dimension(), workers);
    int[] ranks = nestedOrder(count, thinning);
    points = new Points(count, all.dimension());
    pointOfRank = new int[count];
    int[] pointOfPlace = new int[count];
    for (int point = 0; point < count; point++) {
      int place = tree.order()[ranks[point]];
      points.copy(point, all, order.points()[place]);
      pointOfRank[ranks[point]] = point;
      pointOfPlace[place] = point;
    }
    pointOfRow = new int[input.count()];
    Arrays.fill(pointOfRow, -1);
    for (int i = 0; i < all.size(); i++) {
      pointOfRow[all.source(i)] = pointOfPlace[order.places()[i]];
    }
    if (input.normals() != null) {
      points.addNormals();
      for (int point = 0; point < points.size(); point++) {
        Normals.copyGiven(input, points, point);
      }
    }
  }

  /** Puts the points in their order. Null if there is no survey to make. */
  static @Nullable Surveyor begin(
      Input input, Frame frame, RowKeys keys, Workers workers, Budget budget) {
    int[] rows = IntStream.range(0, input.count()).filter(keys::usable).toArray();
    Points all = Embedding.embed(input, frame, rows);
    LocalOrder order = LocalOrder.of(all, keys);
    return order.points().length <= degreeOf(input) || budget.spent()
        ? null
        : new Surveyor(input, all, order, workers, budget);
  }

  @Nullable Survey finish() {
    Grid grid = new Grid(points);
    addLevel(grid, 1);
    Grid turned = points.dimension() == 3 ? TurnedGrid.of(points, levels.get(0)) : null;
    if (turned != null) {
      grid = turned;
      measurePatches(grid, levels.get(0));
    }

    for (int stride = thinning;
        points.size() / stride > degree && !budget.spent();
        stride *= thinning) {
      thin(stride);
      addLevel(grid, stride);
    }
    if (budget.spent()) {
      return null;
    }
    for (int depth = levels.size() - 2; depth >= 0; depth--) {
      markRibbons(levels.get(depth), levels.get(depth + 1));
    }
    return new Survey(points, pointOfRow, grid, levels);
  }

  private static int degreeOf(Input input) {
    return input.dimension() == 2 ? CURVE_DEGREE : SURFACE_DEGREE;
  }

  /**
   * The ranks of a kd-tree, with a random one of each group of close points brought to its front,
   * and so on for groups of groups. A fixed choice would keep time with rows of pixels or scan
   * lines.
   */
  private static int[] nestedOrder(int count, int thinning) {
    int[] ranks = IntStream.range(0, count).toArray();
    Random random = new Random(0, 0, 0);
    for (int stride = 1; stride * thinning <= count; stride *= thinning) {
      for (int first = 0; first + stride * thinning <= count; first += stride * thinning) {
        int chosen = first + stride * random.below(thinning);
        int rank = ranks[chosen];
        ranks[chosen] = ranks[first];
        ranks[first] = rank;
      }
    }
    return ranks;
  }

  private void thin(int stride) {
    int[] kept =
        IntStream.rangeClosed(0, (points.size() - 1) / stride).map(slot -> slot * stride).toArray();
    tree = new KdTree(Survey.positionsOf(points, kept), points.dimension(), workers);
    pointOfRank = Arrays.stream(tree.order()).map(slot -> slot * stride).toArray();
  }

  private void addLevel(Grid grid, int stride) {
    int count = pointOfRank.length;
    Level level = new Level(count, stride, degree);
    inChunks(
        count,
        (first, last) -> {
          int[] ranks = new int[(last - first) * degree];
          tree.nearestNeighbors(first, last, degree, ranks, new float[ranks.length], 0);
          for (int rank = first; rank < last; rank++) {
            int point = pointOfRank[rank];
            int slot = level.slot(point);
            for (int k = 0; k < degree; k++) {
              level.neighbors[slot * degree + k] = pointOfRank[ranks[(rank - first) * degree + k]];
            }
          }
        });
    measurePatches(grid, level);
    levels.add(level);
  }

  private void measurePatches(Grid grid, Level level) {
    inChunks(
        level.size,
        (first, last) -> {
          for (int slot = first; slot < last; slot++) {
            level.patches.measure(slot, points, grid, slot * level.stride, level.neighbors, degree);
          }
        });
  }

  private interface Chunk {
    void run(int first, int last);
  }

  /** As far as the budget goes. */
  private void inChunks(int count, Chunk work) {
    workers.forEach(
        (count + SURVEY_CHUNK - 1) / SURVEY_CHUNK,
        (chunk, worker) -> {
          if (!budget.spent(worker)) {
            work.run(chunk * SURVEY_CHUNK, Math.min((chunk + 1) * SURVEY_CHUNK, count));
          }
        });
  }

  /** From close by, a noisy scan line can look as broad as it is long. */
  private static void markRibbons(Level level, Level sparser) {
    for (int slot = 0; slot < level.size; slot++) {
      int point = slot * level.stride;
      if (level.isSheet(point)
          && sparser.isNarrow(point)
          && sparser.length(point, Length.BREADTH)
              < RIBBON_GROWTH * level.length(point, Length.BREADTH)) {
        level.patches.setShape(slot, Shape.RIBBON);
      }
    }
  }
}

package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.SOME_POINTS;
import static org.progx.internal.regions.Fitter.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.progx.internal.graph.DisjointSets;
import org.progx.internal.graph.IntList;
import org.progx.internal.models.Structure;
import org.progx.internal.parallel.Budget;
import org.progx.internal.regions.PairTest.Union;
import org.progx.internal.scene.Level;

/** Joins the regions that are parts of one structure. */
final class Merger {
  /**
   * A surface that ends on all sides is one instance if all of it is within this many roughnesses.
   * One that is not, such as hilly ground, stays in thinner parts.
   */
  private static final double WHOLE_WARP_LIMIT = 8.5;

  /** A pair is tried again once the larger has grown by this factor. */
  private static final double RETRY_GROWTH = 1.25;

  private final Fitter fitter;
  private final Budget budget;
  private final Regions regions;
  private final DisjointSets sets;
  private final List<Part> parts = new ArrayList<>();

  /** Of each region: for each other label, the points at which they meet. */
  private final List<Map<Integer, IntList>> borders = new ArrayList<>();

  /** Pairs that join smoothly, and were too thick together. */
  private final IntList bends = new IntList();

  private Merger(Fitter fitter, Regions regions) {
    this.fitter = fitter;
    this.regions = regions;
    budget = fitter.problem.budget();
    sets = new DisjointSets(regions.size() + 1);
    int sparsest = 0;
    for (int label = 1; label <= regions.size(); label++) {
      parts.add(Part.of(fitter, regions.get(label), Warp.of(fitter, regions, label)));
      borders.add(new TreeMap<>());
      sparsest = Math.max(sparsest, regions.get(label).level + 1);
    }
    for (int level = 0; level <= sparsest && level < fitter.survey.depth(); level++) {
      findBorders(level);
    }
  }

  /**
   * Neighbours first and then, unless the user wants separate pieces, distant ones. Those that are
   * taken up are left without members.
   */
  static void mergeRegions(Fitter fitter, Regions regions) {
    Merger merger = new Merger(fitter, regions);
    merger.joinNeighbors();
    if (fitter.threshold == 0) {
      merger.joinWholeSurfaces();
    }
    merger.joinDistant();
    Arrays.setAll(regions.labels, point -> merger.sets.rootOf(regions.labels[point]));
  }

  private void joinNeighbors() {
    for (int label : largestFirst()) {
      Map<Integer, Integer> refused = new HashMap<>(); // the region's size when each was last tried
      boolean growing = sizeOf(label) > 0;
      while (growing && !budget.spent()) {
        growing = takeNeighbors(label, refused);
      }
    }
  }

  private void joinWholeSurfaces() {
    DisjointSets surfaces = new DisjointSets(regions.size() + 1);
    for (int i = 0; i < bends.size(); i += 2) {
      surfaces.join(sets.rootOf(bends.get(i)), sets.rootOf(bends.get(i + 1)));
    }
    Map<Integer, IntList> members = new TreeMap<>();
    for (int label : largestFirst()) {
      listOf(members, surfaces.rootOf(label)).add(label);
    }
    for (IntList labels : members.values()) {
      if (labels.size() > 1) {
        joinIfThin(labels.toArray());
      }
    }
  }

  private void joinDistant() {
    int[] order = largestFirst();
    for (int i = 0; i < order.length && !budget.spent(); i++) {
      for (int j = i + 1; j < order.length && sizeOf(order[i]) > 0; j++) {
        if (sizeOf(order[j]) > 0) {
          join(order[i], order[j], test(order[i], order[j]).apart());
        }
      }
    }
  }

  // Regions meet up to one level above their own, which bridges the gaps between scan lines.
  private void findBorders(int depth) {
    Level level = fitter.survey.level(depth);
    for (int point = 0; point < fitter.survey.size(); point += level.stride) {
      int own = regions.labels[point];
      int last = own;
      for (int k = 0; k < level.degree && own != 0; k++) {
        int other = regions.labels[level.neighbor(point, k)];
        if (other != own
            && other != last
            && other != 0
            && depth <= Math.max(regions.get(own).level, regions.get(other).level) + 1) {
          last = other;
          listOf(borders.get(own - 1), other).add(point);
          listOf(borders.get(other - 1), own).add(point);
        }
      }
    }
  }

  private static IntList listOf(Map<Integer, IntList> lists, int label) {
    return lists.computeIfAbsent(label, unused -> new IntList());
  }

  private int sizeOf(int label) {
    return regions.get(label).size();
  }

  private int[] bySize(IntStream labels) {
    return labels
        .boxed()
        .sorted(Comparator.comparingInt(this::sizeOf).reversed())
        .mapToInt(label -> label)
        .toArray();
  }

  private int[] largestFirst() {
    return bySize(IntStream.rangeClosed(1, regions.size()).filter(label -> sizeOf(label) > 0));
  }

  private PairTest test(int a, int b) {
    return new PairTest(
        fitter, regions, regions.get(a), parts.get(a - 1), regions.get(b), parts.get(b - 1));
  }

  /** Hands the borders of a region to another or to itself, under the labels that they have now. */
  private void moveBorders(int from, int label) {
    borders
        .set(from - 1, new TreeMap<>())
        .forEach(
            (other, points) -> {
              if (sets.rootOf(other) != label) {
                listOf(borders.get(label - 1), sets.rootOf(other)).addAll(points);
              }
            });
  }

  /** True if it took any. */
  private boolean takeNeighbors(int label, Map<Integer, Integer> refused) {
    moveBorders(label, label);
    Map<Integer, IntList> own = borders.get(label - 1);
    int before = sizeOf(label);
    for (int other : bySize(own.keySet().stream().mapToInt(each -> each))) {
      int size = sizeOf(label);
      if (sizeOf(other) > size || RETRY_GROWTH * refused.getOrDefault(other, 0) > size) {
        continue;
      }
      refused.put(other, size);
      Union both = test(label, other).across(listOf(own, other));
      if (join(label, other, both)) {
        moveBorders(other, label);
      } else if (both.bent()) {
        bends.add(label);
        bends.add(other);
      }
    }
    return sizeOf(label) > before;
  }

  private boolean join(int a, int b, Union both) {
    Structure structure = both.structure();
    if (structure != null) {
      take(new int[] {a, b}, structure);
    }
    return structure != null;
  }

  private void joinIfThin(int[] labels) {
    Spread spread = new Spread(SOME_POINTS * labels.length);
    for (int label : labels) {
      spread.addEvenly(regions.get(label).members, SOME_POINTS);
    }
    Structure structure = fitter.refit(regions.get(labels[0]).structure, spread);
    double roughness = meanOver(labels, label -> regions.get(label).roughness);
    if (structure.sigma()
            <= WHOLE_WARP_LIMIT
                * new Sensor(fitter, regions).warpUnit(regions.get(labels[0]), roughness)
        && PairTest.mayBeWarped(fitter, spread, structure.sigma())) {
      take(labels, structure);
    }
  }

  private double meanOver(int[] labels, IntToDoubleFunction value) {
    double sum = 0;
    int points = 0;
    for (int label : labels) {
      sum += sizeOf(label) * value.applyAsDouble(label);
      points += sizeOf(label);
    }
    return sum / points;
  }

  /**
   * The first region takes up the others, as this structure. What it adds to their variance is
   * warp.
   */
  private void take(int[] labels, Structure structure) {
    double warp =
        meanOver(
            labels,
            label -> {
              Part part = parts.get(label - 1);
              return square(part.warp())
                  + square(fitter.deviation(structure, part.spread()))
                  - square(part.deviation());
            });
    Region whole = regions.get(labels[0]);
    whole.roughness = meanOver(labels, label -> regions.get(label).roughness);
    whole.rounding = meanOver(labels, label -> regions.get(label).rounding);
    whole.evidence = fitter.evidenceAs(whole, structure.spec());
    whole.structure = structure;
    whole.settledScale = whole.scale();
    for (int i = 1; i < labels.length; i++) {
      Region other = regions.get(labels[i]);
      whole.evidence += fitter.evidenceAs(other, structure.spec());
      whole.reach = Math.max(whole.reach, other.reach);
      whole.level =
          4 * other.size() > whole.size() ? Math.max(whole.level, other.level) : whole.level;
      whole.members.addAll(other.members);
      other.members.clear();
      sets.join(labels[i], labels[0]);
    }
    parts.set(labels[0] - 1, Part.of(fitter, whole, Math.sqrt(Math.max(warp, 0))));
  }
}

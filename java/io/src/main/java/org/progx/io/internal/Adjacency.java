package org.progx.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.progx.PointSet;
import org.progx.Points3;
import org.progx.Segmentation;

/**
 * Which instances lie next to each other: those whose rows follow one another along a Z-order
 * curve. That needs no length, and takes a few sorts of a sample however many instances there are.
 */
final class Adjacency {
  /** Each curve parts some neighbours, so several are laid, each shifted differently. */
  private static final int CURVES = 5;

  /**
   * The sample has about this many rows by their share, and up to as many to show small instances.
   */
  private static final int SAMPLE_ROWS = 200_000;

  private static final int ROWS_PER_INSTANCE = 64;

  // A key has three coordinates, and then an index into the sample.
  private static final int AXIS_BITS = 14;
  private static final int INDEX_BITS = 21;

  /** The data spans half of a key's range, and a shift up to the other half. */
  private static final int CELLS = 1 << (AXIS_BITS - 1);

  private final List<Map<Integer, Double>> closeness = new ArrayList<>();

  Adjacency(PointSet points, Segmentation<?> result) {
    for (int label = 0; label <= result.instances().size(); label++) {
      closeness.add(new HashMap<>());
    }
    int[] rows = sample(result);
    int[] labels = Arrays.stream(rows).map(result::label).toArray();
    int[][] cells = cells(points, rows);
    var random = new SplittableRandom(0);
    for (int curve = 0; curve < CURVES; curve++) {
      int[] order = zOrder(cells, random);
      for (int i = 1; i < order.length; i++) {
        int a = labels[order[i - 1]];
        int b = labels[order[i]];
        if (a != b) {
          double near = 1 / (1 + squaredDistance(cells, order[i - 1], order[i]));
          closeness.get(Math.max(a, b)).merge(Math.min(a, b), near, Double::sum);
        }
      }
    }
  }

  /** The lower labels next to this one, each with a weight that is greater the closer they are. */
  Map<Integer, Double> earlierNeighbors(int label) {
    return closeness.get(label);
  }

  private static int[] sample(Segmentation<?> result) {
    int instances = result.instances().size();
    double least = Math.min(ROWS_PER_INSTANCE, (double) SAMPLE_ROWS / instances);
    double[] chances = new double[instances + 1];
    for (var instance : result.instances()) {
      chances[instance.label()] =
          Math.max(least / instance.support(), (double) SAMPLE_ROWS / result.size());
    }
    var random = new SplittableRandom(0);
    return IntStream.range(0, result.size())
        .filter(row -> random.nextDouble() < chances[result.label(row)])
        .limit(1 << INDEX_BITS)
        .toArray();
  }

  /**
   * By axis and row, on one scale. Other data than a cloud lies where its first two columns say.
   */
  private static int[][] cells(PointSet points, int[] rows) {
    double[][] offsets = new double[points instanceof Points3 ? 3 : 2][];
    Arrays.setAll(offsets, axis -> offsets(points, rows, axis));
    double side = Arrays.stream(offsets).flatMapToDouble(Arrays::stream).max().orElse(0);
    return Arrays.stream(offsets)
        .map(axis -> Arrays.stream(axis).mapToInt(x -> (int) (x / side * CELLS)).toArray())
        .toArray(int[][]::new);
  }

  /** From the least value; 0 in a track's gap. */
  private static double[] offsets(PointSet points, int[] rows, int axis) {
    double[] values =
        Arrays.stream(rows).mapToDouble(row -> points.coordinate(row, axis)).toArray();
    double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
    return Arrays.stream(values).map(x -> Double.isFinite(x) ? x - least : 0).toArray();
  }

  private static int[] zOrder(int[][] cells, SplittableRandom random) {
    long[] keys = new long[cells[0].length];
    Arrays.setAll(keys, index -> index);
    for (int axis = 0; axis < cells.length; axis++) {
      int shift = random.nextInt(CELLS);
      for (int index = 0; index < keys.length; index++) {
        long cell = (long) cells[axis][index] + shift;
        for (int bit = 0; bit < AXIS_BITS; bit++) {
          keys[index] |= ((cell >> bit) & 1) << (INDEX_BITS + 3 * bit + axis);
        }
      }
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) (key & ((1 << INDEX_BITS) - 1))).toArray();
  }

  private static double squaredDistance(int[][] cells, int a, int b) {
    double sum = 0;
    for (int[] axis : cells) {
      double difference = axis[a] - axis[b];
      sum += difference * difference;
    }
    return sum;
  }
}

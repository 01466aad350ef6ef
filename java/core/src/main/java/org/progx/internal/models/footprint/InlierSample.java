package org.progx.internal.models.footprint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Input;

/** A copy of some of an instance's rows. A hash of its coordinates, not its place, picks a row. */
final class InlierSample {
  private static final long GOLDEN_RATIO_BITS = 0x9E3779B97F4A7C15L;

  /** Of 64 classes of hashes, about 90 distinct rows show this many. */
  private static final int VARIED_CLASSES = 48;

  private final int dimension;
  private final boolean whole;
  private final long hashLimit;
  private double[] coordinates;
  private int length;
  private long classesSeen;

  /** For about so many of an instance's rows, or all if it has no more. */
  InlierSample(int wanted, int support, int dimension) {
    this.dimension = dimension;
    whole = support <= wanted;
    hashLimit = whole ? Long.MAX_VALUE : (long) (0x1p63 * wanted / support);
    coordinates = new double[dimension * (whole ? support : wanted + wanted / 4)];
  }

  /** Offers each row to the sample of its label, if there is one. */
  static void fill(@Nullable InlierSample[] byLabel, Input input, int[] labels) {
    for (int row = 0; row < labels.length; row++) {
      InlierSample sample = byLabel[labels[row]];
      if (sample != null) {
        sample.offer(input.coordinates(), row * input.dimension());
      }
    }
  }

  int size() {
    return length / dimension;
  }

  double[] coordinates() {
    return coordinates;
  }

  /** Where the coordinates of a row of the sample start. */
  int start(int index) {
    return index * dimension;
  }

  /** Copies of a row are picked together, so where there are many, few distinct rows are picked. */
  boolean isTooRepetitive() {
    return !whole && Long.bitCount(classesSeen) < VARIED_CLASSES;
  }

  private void offer(double[] rows, int start) {
    long hash = mix(Double.doubleToRawLongBits(rows[start]));
    hash = mix(hash + Double.doubleToRawLongBits(rows[start + 1]));
    hash = mix(hash + (dimension > 2 ? Double.doubleToRawLongBits(rows[start + 2]) : 0));
    if (hash >>> 1 <= hashLimit) {
      if (length == coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, length + dimension * (1 + size() / 2));
      }
      for (int axis = 0; axis < dimension; axis++) {
        coordinates[length++] = rows[start + axis];
      }
      classesSeen |= 1L << ((hash >>> 32) & 63);
    }
  }

  private static long mix(long bits) {
    return (bits ^ (bits >>> 32)) * GOLDEN_RATIO_BITS;
  }
}

package org.progx.plot;

import java.util.Arrays;

/** An interval of one coordinate. */
record Range(double min, double max) {
  /** Share of the values at each end that have no say in where the fences stand. */
  private static final double TAIL = 0.08;

  /** The fences stand this many times the spread of the other values beyond them. */
  private static final double FENCE = 0.75;

  /** A side of a picture over the extent of the data along it. */
  private static final double PADDING = 1.06;

  /** Neither side of a picture is shorter than this share of the other. */
  private static final double MIN_SIDE = 0.4;

  /**
   * Covers the bulk of all values and the bulk of each group but the first, which is the outliers.
   * Wild values, such as sentinels, fall outside.
   */
  static Range framing(double[][] groups) {
    double[] all = Arrays.stream(groups).flatMapToDouble(Arrays::stream).toArray();
    if (all.length == 0) {
      return new Range(0, 1);
    }
    Range range = bulk(all);
    for (int label = 1; label < groups.length; label++) {
      if (groups[label].length > 0) {
        range = range.with(bulk(groups[label].clone()));
      }
    }
    if (range.length() > 0) {
      return range;
    }
    // The least room that still differs from the value, whatever the units are.
    double room = Math.max(Math.abs(range.min) * 1e-9, 1e-100);
    return new Range(range.min - room, range.max + room);
  }

  private static Range bulk(double[] values) {
    Arrays.sort(values);
    int low = (int) (TAIL * values.length);
    int high = values.length - 1 - low;
    double reach = FENCE * (values[high] - values[low]);
    var fences = new Range(values[low] - reach, values[high] + reach);
    while (low > 0 && fences.contains(values[low - 1])) {
      low--;
    }
    while (high < values.length - 1 && fences.contains(values[high + 1])) {
      high++;
    }
    return new Range(values[low], values[high]);
  }

  double length() {
    return max - min;
  }

  double middle() {
    return min + length() / 2;
  }

  boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** This as one side of a picture, given the other side. */
  Range paddedBeside(Range other) {
    double length = PADDING * Math.max(length(), MIN_SIDE * other.length());
    return new Range(middle() - length / 2, middle() + length / 2);
  }

  private Range with(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }
}

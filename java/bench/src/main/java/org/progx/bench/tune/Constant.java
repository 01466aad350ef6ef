package org.progx.bench.tune;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.progx.internal.models.Defaults;
import org.progx.internal.models.Family;
import org.progx.internal.models.Tuning;

/**
 * A row of {@code defaults.txt}, and the map between its range and positions from 0 to 1.
 *
 * @param index among the values of a {@link Tuning}
 */
record Constant(int index, String name, double plain, double low, double high, Scale scale) {
  private static final MathContext DIGITS = new MathContext(3);

  enum Scale {
    LINEAR,
    LOG,
    WHOLE,
    FIXED
  }

  /** Those that a family uses. */
  static List<Constant> of(Defaults defaults, Family family) {
    List<Defaults.Row> rows = defaults.rows();
    return IntStream.range(0, rows.size())
        .filter(index -> rows.get(index).isUsedBy(family))
        .mapToObj(index -> of(index, rows.get(index)))
        .toList();
  }

  private static Constant of(int index, Defaults.Row row) {
    Scale scale = Scale.valueOf(row.text("scale").toUpperCase(Locale.ROOT));
    return new Constant(
        index, row.name(), row.number("plain"), row.number("low"), row.number("high"), scale);
  }

  /** As the file spells it. */
  static String text(double value) {
    return Double.isInfinite(value)
        ? "inf"
        : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  double in(Tuning tuning) {
    return tuning.values()[index];
  }

  Tuning set(Tuning tuning, double value) {
    double[] values = tuning.values();
    values[index] = value;
    return Tuning.of(values);
  }

  /** A value outside the range is at its nearer end. */
  double positionOf(double value) {
    double within = Math.max(low, Math.min(high, value));
    return scale == Scale.LOG
        ? Math.log(within / low) / Math.log(high / low)
        : (within - low) / (high - low);
  }

  /** Rounded as the file would hold it, so that what is measured is what would ship. */
  double valueAt(double position) {
    double within = Math.max(0, Math.min(1, position));
    double value =
        scale == Scale.LOG ? low * Math.pow(high / low, within) : low + within * (high - low);
    return scale == Scale.WHOLE ? Math.rint(value) : Double.parseDouble(text(value));
  }
}

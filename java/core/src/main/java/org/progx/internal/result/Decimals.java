package org.progx.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers short enough to read, for {@code toString()}. */
public final class Decimals {
  private static final int SIGNIFICANT_DIGITS = 5;

  /** Map coordinates keep their millimetres. */
  private static final int MIN_DECIMALS = 3;

  private Decimals() {}

  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int digits = Math.max(SIGNIFICANT_DIGITS, exact.precision() - exact.scale() + MIN_DECIMALS);
    BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    return rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
  }

  public static String tuple(double... values) {
    return Arrays.stream(values).mapToObj(Decimals::of).collect(Collectors.joining(", ", "(", ")"));
  }
}

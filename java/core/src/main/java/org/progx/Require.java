package org.progx;

/** Argument checks whose messages name the argument, the rule and the value. */
final class Require {
  private Require() {}

  static void that(boolean holds, String name, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + rule + ", but is " + value);
    }
  }

  static void finite(String name, double value) {
    that(Double.isFinite(value), name, "finite", value);
  }

  static void positive(String name, double value) {
    that(value > 0 && Double.isFinite(value), name, "positive and finite", value);
  }

  static void atLeast(String name, int value, int min) {
    that(value >= min, name, "at least " + min, value);
  }

  static void between(String name, Number value, int min, int max) {
    boolean holds = value.doubleValue() >= min && value.doubleValue() <= max;
    that(holds, name, "between " + min + " and " + max, value);
  }
}

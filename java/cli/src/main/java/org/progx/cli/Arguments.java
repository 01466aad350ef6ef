package org.progx.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.progx.io.internal.result.Keywords;

/** Parses the values of flags. A bad one is an illegal argument that names the flag. */
final class Arguments {
  private static final Pattern DURATION =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(us|ms|s|min|h)");
  private static final Map<String, Double> NANOS =
      Map.of("us", 1e3, "ms", 1e6, "s", 1e9, "min", 60e9, "h", 3600e9);

  private Arguments() {}

  static <E extends Enum<E>> E keyword(String what, String text, E[] constants) {
    List<String> words = Arrays.stream(constants).map(Keywords::of).toList();
    for (E constant : constants) {
      if (Keywords.of(constant).equalsIgnoreCase(text.strip().replace('_', '-'))) {
        return constant;
      }
    }
    throw invalid(what, "one of " + String.join(", ", words), text);
  }

  /** As many numbers, separated by commas, as the form has parts. */
  static double[] numbers(String flag, String form, String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != form.split(",", -1).length) {
      throw invalid(flag, form, text);
    }
    try {
      return Arrays.stream(parts).map(String::strip).mapToDouble(Arguments::number).toArray();
    } catch (NumberFormatException e) {
      throw invalid(flag, form + " in numbers", text);
    }
  }

  static Duration duration(String flag, String text) {
    Matcher matcher = DURATION.matcher(text);
    if (!matcher.matches()) {
      throw invalid(flag, "a number and a unit (us, ms, s, min or h), such as 50ms", text);
    }
    double unit = NANOS.getOrDefault(matcher.group(2), Double.NaN);
    long nanos = Math.round(Double.parseDouble(matcher.group(1)) * unit);
    if (nanos == 0) {
      throw invalid(flag, "positive", text);
    }
    return Duration.ofNanos(nanos);
  }

  /** One character, or the name of one. */
  static char character(String flag, String text, Map<String, Character> names) {
    Character named = names.get(text);
    if (named == null && text.length() != 1) {
      List<String> words = names.keySet().stream().sorted().toList();
      throw invalid(flag, "one character or one of " + String.join(", ", words), text);
    }
    return named == null ? text.charAt(0) : named;
  }

  private static double number(String text) {
    return text.equals("inf") ? Double.POSITIVE_INFINITY : new BigDecimal(text).doubleValue();
  }

  private static IllegalArgumentException invalid(String what, String rule, String text) {
    return new IllegalArgumentException(what + " must be " + rule + ", but is '" + text + "'");
  }
}

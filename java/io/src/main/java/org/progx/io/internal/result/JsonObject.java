package org.progx.io.internal.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed JSON object. A field that is absent or of the wrong kind is an illegal argument. */
record JsonObject(Map<?, ?> fields) {
  static JsonObject of(@Nullable Object value, String name) {
    return new JsonObject(as(Map.class, value, name, "an object"));
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  JsonObject object(String name) {
    return of(fields.get(name), name);
  }

  List<JsonObject> objects(String name) {
    return list(fields.get(name), name).stream().map(item -> of(item, name)).toList();
  }

  String text(String name) {
    return as(String.class, fields.get(name), name, "a string");
  }

  <E extends Enum<E>> E keyword(String name, E[] constants) {
    String word = text(name);
    return Arrays.stream(constants)
        .filter(constant -> Keywords.of(constant).equals(word))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown " + name + " '" + word + "'"));
  }

  int integer(String name) {
    return toInteger(fields.get(name), name);
  }

  /** 0 if the field is absent. */
  int optionalInteger(String name) {
    return has(name) ? integer(name) : 0;
  }

  int[] integers(String name) {
    return list(fields.get(name), name).stream().mapToInt(item -> toInteger(item, name)).toArray();
  }

  double number(String name) {
    return as(Number.class, fields.get(name), name, "a number").doubleValue();
  }

  /** Null stands for NaN. */
  double[] numbers(String name) {
    return toNumbers(fields.get(name), name);
  }

  double[] numbers(String name, int length) {
    double[] numbers = numbers(name);
    if (numbers.length != length) {
      throw new IllegalArgumentException(
          "'" + name + "' must have " + length + " numbers, but has " + numbers.length);
    }
    return numbers;
  }

  double[][] rows(String name) {
    return list(fields.get(name), name).stream()
        .map(row -> toNumbers(row, name))
        .toArray(double[][]::new);
  }

  private static int toInteger(@Nullable Object value, String name) {
    return as(Integer.class, value, name, "a whole number");
  }

  private static double[] toNumbers(@Nullable Object value, String name) {
    return list(value, name).stream().mapToDouble(item -> toNumber(item, name)).toArray();
  }

  private static double toNumber(@Nullable Object value, String name) {
    if (value == null) {
      return Double.NaN;
    }
    return value.equals("Infinity")
        ? Double.POSITIVE_INFINITY
        : as(Number.class, value, name, "a number").doubleValue();
  }

  private static List<?> list(@Nullable Object value, String name) {
    return as(List.class, value, name, "an array");
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String name, String kind) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException("expected " + kind + " for '" + name + "'");
    }
    return type.cast(value);
  }
}

package org.progx.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.progx.io.internal.table.ColumnNames.Point;

/** The numbers that a kind of point set needs in a row, and the names that they go by. */
public enum RowLayout {
  POINTS2(2, "2 numbers (x, y)"),
  POINTS3(3, "3 numbers (x, y, z)"),
  POINT_PAIRS(4, "4 numbers (x1, y1, x2, y2)"),
  TRACKS(4, "an x and a y for each of 2 or more frames (x1, y1, x2, y2, ...)"),
  CORRESPONDENCES(5, "5 numbers (u, v, x, y, z)");

  private final int minimum;
  private final String description;

  RowLayout(int minimum, String description) {
    this.minimum = minimum;
    this.description = description;
  }

  int minimum() {
    return minimum;
  }

  String description() {
    return description;
  }

  boolean accepts(int count) {
    return this == TRACKS ? count >= minimum && count % 2 == 0 : count == minimum;
  }

  /** The columns that a header's points give; a count that is not accepted means no answer. */
  List<Integer> columnsOf(List<Point> all) {
    List<Point> points = all.stream().filter(point -> !point.isNormal()).toList();
    return switch (this) {
      case POINTS2 -> first(2, preferring(points, point -> point.tag().isEmpty()));
      case POINTS3 -> first(3, plainOfSize(3, points));
      case POINT_PAIRS -> first(2, points.size() == 2 ? points : numbered(points));
      case TRACKS -> first(2, numbered(points));
      case CORRESPONDENCES ->
          Stream.concat(
                  first(2, plainOfSize(2, points)).stream(),
                  first(3, plainOfSize(3, points)).stream())
              .toList();
    };
  }

  private static List<Point> numbered(List<Point> points) {
    // A table library renames a repeated x, y to x.1, y.1, which leaves the first frame bare.
    return preferring(points, point -> point.isNumbered() || point.tag().isEmpty());
  }

  private static List<Point> plainOfSize(int size, List<Point> points) {
    List<Point> sized = points.stream().filter(point -> point.columns().size() == size).toList();
    return preferring(sized, point -> point.tag().isEmpty());
  }

  private static List<Point> preferring(List<Point> points, Predicate<Point> preferred) {
    return points.stream().anyMatch(preferred)
        ? points.stream().filter(preferred).toList()
        : points;
  }

  private static List<Integer> first(int axes, List<Point> points) {
    return points.stream().flatMap(point -> point.columns().stream().limit(axes)).toList();
  }
}

package org.progx.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a header means. A coordinate's name is an axis letter with a tag before or after it, and the
 * names that share a tag make one point: {@code x1 y1}, {@code left_x left_y}, {@code nx ny nz}.
 */
public final class ColumnNames {
  /** The columns of one point: x, y and, if it has one, z. */
  record Point(String tag, List<Integer> columns) {
    boolean isNormal() {
      return NORMAL_TAGS.contains(tag);
    }

    boolean isNumbered() {
      return NUMBERED.matcher(tag).matches();
    }

    /** The place among the points of a row, where the tag tells it. */
    private int rank() {
      if (isNumbered()) {
        return Integer.parseInt(tag.replaceAll("\\D", ""));
      }
      return tag.isEmpty() || FIRST_TAGS.contains(tag) ? -1 : Integer.MAX_VALUE;
    }
  }

  /** A repeated name starts another point, so {@code x y x y} is two. */
  private record Key(String tag, boolean image, int repeat) {}

  private static final Pattern UNIT = Pattern.compile("[(\\[]\\D*[)\\]]|[_ /](m|mm|cm|px)$");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.:()\\[\\]-]");
  private static final Pattern NUMBERED = Pattern.compile("\\D*\\d{1,9}\\D*");
  private static final Set<String> NORMAL_TAGS = Set.of("n", "norm", "normal", "normals");
  private static final Set<String> FIRST_TAGS =
      Set.of("a", "l", "left", "src", "source", "start", "from", "first", "query", "prev", "ref");
  private static final Set<String> HEIGHTS =
      Set.of("elevation", "elev", "height", "altitude", "alt", "h", "depth");
  private static final Map<String, String> MAP_AXES =
      Map.of("easting", "x", "east", "x", "northing", "y", "north", "y");
  private static final Set<String> ROW_NUMBERS = Set.of("", "id", "index", "no", "unnamed0");

  private final List<String> names;
  private final List<Point> points;

  public ColumnNames(List<String> header) {
    names = header.stream().map(ColumnNames::normalize).toList();
    points = findPoints();
  }

  /** The name without case, spaces, punctuation or a unit: "Pos X (m)" gives "posx". */
  static String normalize(String name) {
    String bare = UNIT.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("");
    return PUNCTUATION.matcher(bare).replaceAll("");
  }

  /** How many of the names have a meaning here. */
  public int recognized() {
    return points.stream().mapToInt(point -> point.columns().size()).sum() + (label() < 0 ? 0 : 1);
  }

  /** First point first. */
  List<Point> points() {
    return points;
  }

  /** The column of the ground truth, or -1. */
  int label() {
    return names.indexOf("label");
  }

  int indexOf(String name) {
    return names.indexOf(normalize(name));
  }

  boolean isRowNumber(int column) {
    return ROW_NUMBERS.contains(names.get(column));
  }

  private List<Point> findPoints() {
    Map<Key, Map<Character, Integer>> groups = new LinkedHashMap<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      String name = axisName(names.get(column));
      if (name.isEmpty()) {
        continue;
      }
      int repeat = repeats.merge(name, 1, Integer::sum);
      int last = name.length() - 1;
      // Both readings are entered; the wrong one, such as "inde" for index, finds no partner.
      enter(groups, name.charAt(0), name.substring(1), repeat, column);
      enter(groups, name.charAt(last), name.substring(0, last), repeat, column);
    }
    List<Point> found = new ArrayList<>();
    groups.forEach(
        (key, axes) -> {
          String letters = key.image() ? "uv" : axes.containsKey('z') ? "xyz" : "xy";
          if (axes.size() == letters.length()) {
            found.add(
                new Point(
                    key.tag(), letters.chars().mapToObj(axis -> axes.get((char) axis)).toList()));
          }
        });
    found.sort(Comparator.comparingInt(Point::rank));
    return found;
  }

  private String axisName(String name) {
    return HEIGHTS.contains(name) && !names.contains("z") ? "z" : MAP_AXES.getOrDefault(name, name);
  }

  private static void enter(
      Map<Key, Map<Character, Integer>> groups, char axis, String tag, int repeat, int column) {
    if ("xyzuv".indexOf(axis) >= 0) {
      Key key = new Key(tag, axis == 'u' || axis == 'v', repeat);
      groups.computeIfAbsent(key, unused -> new HashMap<>()).putIfAbsent(axis, column);
    }
  }
}

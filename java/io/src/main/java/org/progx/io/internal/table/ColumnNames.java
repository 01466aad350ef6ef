package org.progx.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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

  private record Key(String tag, boolean image) {}

  /** The columns of one tag by axis letter, in the order of the alphabet. */
  private record Group(Key key, Map<Character, Integer> axes) {
    boolean isComplete() {
      return axes.keySet().containsAll(key.image() ? Set.of('u', 'v') : Set.of('x', 'y'));
    }
  }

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
    List<Group> groups = new ArrayList<>();
    Map<Key, Group> latest = new HashMap<>();
    for (int column = 0; column < names.size(); column++) {
      String name = axisName(names.get(column));
      // Both readings are entered; the wrong one, such as "inde" for index, finds no partner.
      for (int at : IntStream.of(0, name.length() - 1).distinct().toArray()) {
        if (name.isEmpty() || "xyzuv".indexOf(name.charAt(at)) < 0) {
          continue;
        }
        char axis = name.charAt(at);
        Key key =
            new Key(name.substring(0, at) + name.substring(at + 1), axis == 'u' || axis == 'v');
        Group group = latest.get(key);
        // A repeated name starts another point, so x y x y is two.
        if (group == null || group.axes().containsKey(axis)) {
          group = new Group(key, new TreeMap<>());
          groups.add(group);
          latest.put(key, group);
        }
        group.axes().put(axis, column);
      }
    }
    return groups.stream()
        .filter(Group::isComplete)
        .map(group -> new Point(group.key().tag(), List.copyOf(group.axes().values())))
        .sorted(Comparator.comparingInt(Point::rank))
        .toList();
  }

  private String axisName(String name) {
    return HEIGHTS.contains(name) && !names.contains("z") ? "z" : MAP_AXES.getOrDefault(name, name);
  }
}

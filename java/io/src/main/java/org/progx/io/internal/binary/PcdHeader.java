package org.progx.io.internal.binary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.progx.io.internal.table.Source;

/** The header of a PCD file, after the Point Cloud Library's "The PCD file format". */
record PcdHeader(List<Field> fields, long points, String storage) {
  /** Only a field with one value is a column; the others are histograms or padding. */
  record Field(String name, Scalar type, int count) {
    long bytes() {
      return (long) type.bytes() * count;
    }
  }

  private static final Set<String> ENTRIES =
      Set.of(
          "VERSION",
          "FIELDS",
          "SIZE",
          "TYPE",
          "COUNT",
          "WIDTH",
          "HEIGHT",
          "VIEWPOINT",
          "POINTS",
          "DATA");

  static PcdHeader read(Cursor in) throws IOException {
    Map<String, List<String>> entries = new HashMap<>();
    while (!entries.containsKey("DATA")) {
      List<String> words = in.words("a DATA line");
      String key = words.get(0);
      if (ENTRIES.contains(key) && words.size() > 1) {
        entries.put(key, words.subList(1, words.size()));
      } else if (!key.startsWith("#")) {
        throw in.errorAtLine(
            "expected a PCD header entry but found " + Source.quote(String.join(" ", words)));
      }
    }
    String storage = entry(in, entries, "DATA").get(0).toLowerCase(Locale.ROOT);
    return new PcdHeader(fields(in, entries), points(in, entries), storage);
  }

  long recordBytes() {
    return fields.stream().mapToLong(Field::bytes).sum();
  }

  private static List<Field> fields(Cursor in, Map<String, List<String>> entries)
      throws IOException {
    List<String> names = entry(in, entries, "FIELDS");
    List<String> sizes = entry(in, entries, "SIZE");
    List<String> types = entry(in, entries, "TYPE");
    List<String> counts = entries.getOrDefault("COUNT", Collections.nCopies(names.size(), "1"));
    if (List.of(sizes, types, counts).stream().anyMatch(list -> list.size() != names.size())) {
      throw in.errorAtLine("SIZE, TYPE and COUNT must have one value for each of the FIELDS");
    }
    List<Field> fields = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String field = "field " + Source.quote(names.get(i));
      Scalar type =
          Scalar.of(types.get(i), in.count(sizes.get(i)))
              .orElseThrow(() -> in.errorAtLine(field + " has an unknown TYPE or SIZE"));
      long count = in.count(counts.get(i));
      if (count < 1 || count > Integer.MAX_VALUE) {
        throw in.errorAtLine(field + " has a COUNT of " + count);
      }
      fields.add(new Field(names.get(i), type, (int) count));
    }
    return fields;
  }

  private static long points(Cursor in, Map<String, List<String>> entries) throws IOException {
    if (!entries.containsKey("WIDTH")) {
      return in.count(entry(in, entries, "POINTS").get(0));
    }
    long width = in.count(entry(in, entries, "WIDTH").get(0));
    long height = in.count(entries.getOrDefault("HEIGHT", List.of("1")).get(0));
    long grid = (long) ((double) width * height);
    long points = entries.containsKey("POINTS") ? in.count(entries.get("POINTS").get(0)) : grid;
    if (points != grid) {
      throw in.errorAtLine(
          "POINTS is " + points + " but WIDTH and HEIGHT are " + width + " and " + height);
    }
    return points;
  }

  private static List<String> entry(Cursor in, Map<String, List<String>> entries, String key)
      throws IOException {
    List<String> values = entries.get(key);
    if (values == null) {
      throw in.errorAtLine("the header has no " + key + " line");
    }
    return values;
  }
}

package org.progx.io.internal.binary;

import static java.util.Map.entry;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.progx.io.internal.table.Source;

/**
 * The header of a PLY file, after Turk, "The PLY Polygon File Format".
 *
 * @param order empty for a file in text
 */
record PlyHeader(Optional<ByteOrder> order, List<Element> elements) {
  record Element(String name, long count, List<Property> properties) {
    boolean hasLists() {
      return properties.stream().anyMatch(Property::isList);
    }

    /** The size of a record whose lists are empty. */
    int leastBytes() {
      return properties.stream().mapToInt(p -> p.lengthType().orElse(p.type()).bytes()).sum();
    }

    String description() {
      return Source.quote(name) + " elements";
    }
  }

  /** A list has the type of its length as well as that of its items. */
  record Property(String name, Scalar type, Optional<Scalar> lengthType) {
    boolean isList() {
      return lengthType.isPresent();
    }
  }

  /** The specification's names. Writers also use those of {@link Scalar}, in lower case. */
  private static final Map<String, Scalar> TYPES =
      Map.ofEntries(
          entry("char", Scalar.INT8),
          entry("uchar", Scalar.UINT8),
          entry("short", Scalar.INT16),
          entry("ushort", Scalar.UINT16),
          entry("int", Scalar.INT32),
          entry("uint", Scalar.UINT32),
          entry("float", Scalar.FLOAT32),
          entry("double", Scalar.FLOAT64));

  static PlyHeader read(Cursor in) throws IOException {
    in.words("ply");
    Optional<ByteOrder> order = order(in, nextEntry(in));
    List<Element> elements = new ArrayList<>();
    for (List<String> w = nextEntry(in); !w.get(0).equals("end_header"); w = nextEntry(in)) {
      if (w.get(0).equals("element") && w.size() == 3) {
        elements.add(new Element(w.get(1), in.count(w.get(2)), new ArrayList<>()));
      } else if (w.get(0).equals("property") && !elements.isEmpty()) {
        elements.get(elements.size() - 1).properties().add(property(in, w));
      } else {
        throw unexpected(in, "element, property or end_header", w);
      }
    }
    return new PlyHeader(order, elements);
  }

  private static List<String> nextEntry(Cursor in) throws IOException {
    List<String> words = in.words("end_header");
    while (words.get(0).startsWith("comment") || words.get(0).equals("obj_info")) {
      words = in.words("end_header");
    }
    return words;
  }

  private static Optional<ByteOrder> order(Cursor in, List<String> words) throws IOException {
    return switch (words.size() == 3 && words.get(0).equals("format") ? words.get(1) : "") {
      case "ascii" -> Optional.empty();
      case "binary_little_endian" -> Optional.of(ByteOrder.LITTLE_ENDIAN);
      case "binary_big_endian" -> Optional.of(ByteOrder.BIG_ENDIAN);
      default ->
          throw unexpected(in, "format ascii, binary_little_endian or binary_big_endian", words);
    };
  }

  private static Property property(Cursor in, List<String> words) throws IOException {
    if (words.size() == 5 && words.get(1).equals("list")) {
      return new Property(
          words.get(4), type(in, words.get(3)), Optional.of(type(in, words.get(2))));
    }
    if (words.size() < 3) {
      throw unexpected(in, "a property's type and name", words);
    }
    String name = String.join(" ", words.subList(2, words.size()));
    return new Property(name, type(in, words.get(1)), Optional.empty());
  }

  private static Scalar type(Cursor in, String name) throws IOException {
    for (Scalar type : Scalar.values()) {
      if (type == TYPES.get(name) || type.name().equalsIgnoreCase(name)) {
        return type;
      }
    }
    throw unexpected(in, "a number type", List.of(name));
  }

  private static IOException unexpected(Cursor in, String expected, List<String> found) {
    return in.errorAtLine(
        "expected " + expected + " but found " + Source.quote(String.join(" ", found)));
  }
}

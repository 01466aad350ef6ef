package org.progx.io.internal.binary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.progx.io.internal.binary.PlyHeader.Element;
import org.progx.io.internal.binary.PlyHeader.Property;
import org.progx.io.internal.table.Column;
import org.progx.io.internal.table.Table;

/** Reads the vertices of a PLY file. Other elements are walked, to notice a file cut short. */
final class PlyReader {
  private PlyReader() {}

  static Table read(Cursor in) throws IOException {
    PlyHeader header = PlyHeader.read(in);
    header.order().ifPresent(in.buffer()::order);
    boolean binary = header.order().isPresent();
    Optional<Table> vertices = Optional.empty();
    for (Element element : header.elements()) {
      if (element.properties().isEmpty()) {
        continue;
      }
      boolean wanted = vertices.isEmpty() && element.name().equalsIgnoreCase("vertex");
      List<Column> columns =
          binary && !element.hasLists() ? view(in, element) : walk(in, element, binary, wanted);
      if (wanted) {
        vertices = Optional.of(new Table(in.source(), (int) element.count(), columns));
      }
    }
    return vertices.orElseThrow(() -> in.source().error("its header has no vertex element"));
  }

  private static List<Column> view(Cursor in, Element element) throws IOException {
    int stride = element.leastBytes();
    int start = in.skip(element.count(), stride, element.description());
    List<Column> columns = new ArrayList<>();
    for (Property property : element.properties()) {
      columns.add(new BinaryColumn(property.name(), in.buffer(), property.type(), start, stride));
      start += property.type().bytes();
    }
    return columns;
  }

  private static List<Column> walk(Cursor in, Element element, boolean binary, boolean wanted)
      throws IOException {
    List<Property> properties = element.properties();
    String what = element.description();
    if (binary) {
      in.require(element.count(), element.leastBytes(), what);
    } else {
      in.requireTextRows(element.count(), properties.size(), what);
    }
    String expected = element.count() + " " + what;
    double[][] values = new double[properties.size()][wanted ? (int) element.count() : 1];
    for (int row = 0; row < element.count(); row++) {
      if (binary) {
        readBinaryRecord(in, properties, expected, values, wanted ? row : 0);
      } else {
        readTextRecord(in, properties, expected, values, wanted ? row : 0);
      }
    }
    List<Column> columns = new ArrayList<>();
    for (int p = 0; p < properties.size(); p++) {
      if (!properties.get(p).isList()) {
        columns.add(Column.of(properties.get(p).name(), values[p]));
      }
    }
    return columns;
  }

  private static void readBinaryRecord(
      Cursor in, List<Property> properties, String expected, double[][] values, int row)
      throws IOException {
    for (int p = 0; p < properties.size(); p++) {
      Property property = properties.get(p);
      if (property.isList()) {
        long length = (long) in.read(property.lengthType().orElseThrow(), expected);
        in.skip(length, property.type().bytes(), "items of a list");
      } else {
        values[p][row] = in.read(property.type(), expected);
      }
    }
  }

  private static void readTextRecord(
      Cursor in, List<Property> properties, String expected, double[][] values, int row)
      throws IOException {
    List<String> words = in.words(expected);
    long next = 0;
    for (int p = 0; p < properties.size(); p++) {
      if (next < words.size() && properties.get(p).isList()) {
        next += in.count(words.get((int) next));
      } else if (next < words.size()) {
        values[p][row] = in.number(words.get((int) next));
      }
      next++;
    }
    if (next != words.size()) {
      throw in.errorAtLine("expected " + next + " values but found " + words.size());
    }
  }
}

package org.progx.io.internal.binary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.progx.io.internal.table.Column;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.table.Table;

/** Reads a MAT-file laid out as AdelaideRMF's or Hopkins 155's, or holding a single matrix. */
final class MatReader {
  private MatReader() {}

  static Table read(Cursor in) throws IOException {
    Source source = in.source();
    Map<String, NumericArray> variables = MatVariables.read(in);
    NumericArray matches = variables.get("data");
    if (matches != null && matches.shape().size() == 2 && matches.shape().get(0) == 6) {
      // Each column of data is x1 y1 1 x2 y2 1.
      List<Column> columns =
          List.of(
              matches.along(1, "x1", 0),
              matches.along(1, "y1", 1),
              matches.along(1, "x2", 3),
              matches.along(1, "y2", 4));
      return labeled(source, matches.shape().get(1), columns, variables.get("label"));
    }
    // Both are 3 x points x frames: y is in pixels, and x is the same scaled to [-1, 1].
    NumericArray tracks = variables.containsKey("y") ? variables.get("y") : variables.get("x");
    if (tracks != null && isTracks(tracks.shape())) {
      List<Column> columns = new ArrayList<>();
      for (int frame = 0; frame < tracks.shape().get(2); frame++) {
        columns.add(tracks.along(1, "x" + (frame + 1), 0, 0, frame));
        columns.add(tracks.along(1, "y" + (frame + 1), 1, 0, frame));
      }
      return labeled(source, tracks.shape().get(1), columns, variables.get("s"));
    }
    if (variables.size() == 1) {
      return variables.values().iterator().next().toTable(source);
    }
    throw source.error(
        "expected 'data' (6 x N), 'y' (3 x points x frames) or a single matrix, but found "
            + describe(variables));
  }

  private static boolean isTracks(List<Integer> shape) {
    return shape.size() == 3 && shape.get(0) == 3 && shape.get(1) > 0;
  }

  private static Table labeled(
      Source source, int rows, List<Column> coordinates, @Nullable NumericArray labels)
      throws IOException {
    List<Column> columns = new ArrayList<>(coordinates);
    if (labels != null) {
      if (NumericArray.size(labels.shape()) != rows) {
        throw source.error("it has " + rows + " points but labels of " + labels.describeShape());
      }
      columns.add(labels.along(0, "label"));
    }
    return new Table(source, rows, columns);
  }

  private static String describe(Map<String, NumericArray> variables) {
    if (variables.isEmpty()) {
      return "no array of real numbers";
    }
    return variables.entrySet().stream()
        .map(entry -> Source.quote(entry.getKey()) + " (" + entry.getValue().describeShape() + ")")
        .collect(Collectors.joining(", "));
  }
}

package org.progx.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.progx.io.internal.table.ColumnNames.Point;

/** Which columns of a table hold the coordinates, the normals and the ground truth. */
public final class ColumnChoice {
  private static final String SETTLE = "; choose the columns with --columns";

  /** Rows that suffice to tell what an unnamed column holds. */
  private static final int SAMPLE_ROWS = 1000;

  /** How far from 1 the length of a normal may be, when it was rounded to two decimals. */
  private static final double UNIT_TOLERANCE = 0.02;

  /** Wider than x y z with normals, colours and a few scalars. */
  private static final int WIDEST_USUAL_ROW = 16;

  private final Table table;
  private final ColumnNames names;
  private final List<String> requested;

  /** Requested columns are names or numbers from 1; with none, they are detected. */
  public ColumnChoice(Table table, List<String> requested) {
    this.table = table;
    this.names = new ColumnNames(table.columns().stream().map(Column::name).toList());
    this.requested = requested;
  }

  public List<Integer> coordinates(RowLayout layout) throws IOException {
    if (requested.isEmpty()) {
      return table.hasNames() ? byName(layout) : byPosition(layout);
    }
    boolean withNormals = requestsNormals(layout);
    if (!withNormals && !layout.accepts(requested.size())) {
      throw table
          .source()
          .error("expected " + layout.description() + " but --columns gives " + requested.size());
    }
    return find(withNormals ? requested.subList(0, layout.minimum()) : requested);
  }

  /** The columns of the normals of 2D or 3D points. Requested columns are all there is. */
  public Optional<List<Integer>> normals(RowLayout layout) throws IOException {
    int axes = layout.minimum();
    if (!requested.isEmpty()) {
      return requestsNormals(layout)
          ? Optional.of(find(requested.subList(axes, 2 * axes)))
          : Optional.empty();
    }
    if (table.hasNames()) {
      return names.points().stream()
          .filter(point -> point.isNormal() && point.columns().size() == axes)
          .map(Point::columns)
          .findFirst();
    }
    if (layout == RowLayout.POINTS2) {
      // Two unnamed columns of unit length are too easily something else, such as half a 3D normal.
      return Optional.empty();
    }
    List<Integer> numeric = numericColumns();
    return IntStream.rangeClosed(3, numeric.size() - 3)
        .mapToObj(first -> numeric.subList(first, first + 3))
        .filter(this::holdsUnitVectors)
        .findFirst();
  }

  public Optional<Integer> label() {
    return names.label() < 0 ? Optional.empty() : Optional.of(names.label());
  }

  private boolean requestsNormals(RowLayout layout) {
    return (layout == RowLayout.POINTS2 || layout == RowLayout.POINTS3)
        && requested.size() == 2 * layout.minimum();
  }

  private List<Integer> find(List<String> wanted) throws IOException {
    List<Integer> found = new ArrayList<>();
    for (String name : wanted) {
      int column = name.matches("\\d{1,9}") ? Integer.parseInt(name) - 1 : names.indexOf(name);
      if (name.isBlank() || column < 0 || column >= table.width()) {
        throw table
            .source()
            .error("no column " + Source.quote(name) + " among its " + table.describeColumns());
      }
      if (column == names.label()) {
        throw table.source().error("the label column is ground truth, and cannot be a coordinate");
      }
      found.add(column);
    }
    return found;
  }

  private List<Integer> byName(RowLayout layout) throws IOException {
    List<Integer> named = layout.columnsOf(names.points());
    if (layout.accepts(named.size())) {
      return named;
    }
    List<Integer> others =
        numericColumns().stream().filter(c -> c != names.label() && !names.isRowNumber(c)).toList();
    if (names.points().isEmpty() && layout.accepts(others.size())) {
      return others;
    }
    throw mismatch(layout, SETTLE);
  }

  private List<Integer> byPosition(RowLayout layout) throws IOException {
    List<Integer> numeric = numericColumns();
    if (layout.accepts(numeric.size())) {
      return numeric;
    }
    if (numeric.size() < layout.minimum()) {
      // Names the first cell that is not a number, if that is why columns are lacking.
      table.gather(IntStream.range(0, table.width()).boxed().toList());
      throw mismatch(layout, numeric.size() < table.width() ? ", not all with values" : "");
    }
    if (layout == RowLayout.TRACKS) {
      throw mismatch(layout, SETTLE);
    }
    if (numeric.size() > WIDEST_USUAL_ROW && table.rows() <= layout.minimum() + 1) {
      throw mismatch(layout, " in " + table.rows() + " rows; transpose it to one point a row");
    }
    if (countsRows(table.columns().get(numeric.get(0)))) {
      throw mismatch(layout, ", of which the first may be a row number" + SETTLE);
    }
    if (table.splitAtCommas()
        && numeric.size() == 2 * layout.minimum()
        && mayBeSplitDecimals(numeric)) {
      throw mismatch(layout, ", which may be numbers split at their decimal commas" + SETTLE);
    }
    return numeric.subList(0, layout.minimum());
  }

  /** Whether all are whole numbers, and every second one has no sign. */
  private boolean mayBeSplitDecimals(List<Integer> columns) {
    for (int i = 0; i < columns.size(); i++) {
      for (int row = 0; row < table.rows(); row++) {
        double value = table.columns().get(columns.get(i)).get(row);
        if (value != Math.rint(value) || (i % 2 == 1 && value < 0)) {
          return false;
        }
      }
    }
    return true;
  }

  private IOException mismatch(RowLayout layout, String advice) {
    return table
        .source()
        .error(
            "expected " + layout.description() + " but found " + table.describeColumns() + advice);
  }

  /** Leaves out columns of text and empty ones, but not a column that has one bad cell. */
  private List<Integer> numericColumns() {
    return IntStream.range(0, table.width())
        .filter(c -> table.rows() == 0 || holdsANumber(table.columns().get(c)))
        .boxed()
        .toList();
  }

  private boolean holdsANumber(Column column) {
    return IntStream.range(0, table.rows()).anyMatch(row -> !Double.isNaN(column.get(row)));
  }

  private boolean countsRows(Column column) {
    return table.rows() > 2
        && column.get(0) == Math.rint(column.get(0))
        && IntStream.range(1, table.rows())
            .allMatch(row -> column.get(row) == column.get(row - 1) + 1);
  }

  private boolean holdsUnitVectors(List<Integer> columns) {
    boolean any = false;
    for (int row = 0; row < table.rows(); row += 1 + table.rows() / SAMPLE_ROWS) {
      double squared = 0;
      for (int column : columns) {
        squared += Math.pow(table.columns().get(column).get(row), 2);
      }
      // Zeros and NaN mark a point without a normal.
      if (squared > 0 && Math.abs(Math.sqrt(squared) - 1) > UNIT_TOLERANCE) {
        return false;
      }
      any |= squared > 0;
    }
    return any;
  }
}

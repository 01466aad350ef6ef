package org.progx.io.internal.table;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What every format is read into.
 *
 * @param flaws by column, its first cell that is not a number; only a column in use raises it
 * @param splitAtCommas whether it was text in which commas were guessed to be the separator
 */
public record Table(
    Source source,
    int rows,
    List<Column> columns,
    Map<Integer, Flaw> flaws,
    boolean splitAtCommas) {
  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private static final int COLUMNS_IN_A_MESSAGE = 12;

  /** What is wrong with a cell of a text table. */
  public record Flaw(long line, String message) {}

  public Table(Source source, int rows, List<Column> columns) {
    this(source, rows, columns, Map.of(), false);
  }

  public int width() {
    return columns.size();
  }

  public boolean hasNames() {
    return columns.stream().anyMatch(column -> !column.name().isEmpty());
  }

  /** The given columns, row after row. */
  public double[] gather(List<Integer> chosen) throws IOException {
    Optional<Flaw> flaw =
        chosen.stream()
            .map(flaws::get)
            .filter(Objects::nonNull)
            .min(Comparator.comparingLong(Flaw::line));
    if (flaw.isPresent()) {
      throw source.errorAtLine(flaw.get().line(), flaw.get().message());
    }
    int dimension = chosen.size();
    if ((long) rows * dimension > MAX_ARRAY_LENGTH) {
      throw source.error(rows + " rows of " + dimension + " numbers do not fit in one array");
    }
    double[] values = new double[rows * dimension];
    for (int c = 0; c < dimension; c++) {
      Column column = columns.get(chosen.get(c));
      for (int row = 0; row < rows; row++) {
        values[row * dimension + c] = column.get(row);
      }
    }
    return values;
  }

  /** For messages: the columns' names, or else their number. */
  public String describeColumns() {
    if (!hasNames()) {
      return width() + " unnamed column" + (width() == 1 ? "" : "s");
    }
    return columns.stream()
        .limit(COLUMNS_IN_A_MESSAGE)
        .map(column -> Source.quote(column.name()))
        .collect(
            Collectors.joining(", ", "columns ", width() > COLUMNS_IN_A_MESSAGE ? ", ..." : ""));
  }
}

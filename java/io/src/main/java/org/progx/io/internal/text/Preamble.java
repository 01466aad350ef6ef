package org.progx.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.progx.io.internal.table.ColumnNames;

/** What comes before the data of a text table: titles, comments, a count, a header, units. */
final class Preamble {
  private static final Pattern COMMENT_LEAD = Pattern.compile("^[#/%]+\\s*(\\w+:)?\\s*");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[\\s,;|]+");
  private static final Pattern COUNT = Pattern.compile("\\d{1,18}");

  private final Sample sample;
  private final List<Integer> numericColumns;
  private final Optional<Row> header;
  private final long firstDataLine;

  Preamble(Sample sample) {
    this.sample = sample;
    numericColumns = IntStream.range(0, sample.width()).filter(this::isNumeric).boxed().toList();
    Optional<Row> known = knownHeader();
    long start = known.map(Row::line).orElse(0L);
    firstDataLine =
        sample.rows().stream()
            .filter(row -> row.line() > start && isData(row, known.isPresent()))
            .findFirst()
            .orElse(sample.typical().get(0))
            .line();
    header = known.or(this::unknownHeader);
  }

  long firstDataLine() {
    return firstDataLine;
  }

  /** One for each column; none if there is no header. */
  List<String> names() {
    return header.map(Row::cells).orElse(List.of());
  }

  /** The line that gives the number of rows, as PTS files and CloudCompare's exports have. */
  Optional<Row> countLine() {
    return above().stream().filter(this::isCount).reduce((earlier, later) -> later);
  }

  /** A row count alone, or followed by the number of columns. */
  boolean isCount(Row row) {
    int size = row.filledSize();
    boolean shape =
        size == 2 && row.size() < sample.width() && row.cell(1).equals("" + sample.width());
    return (size == 1 || shape) && COUNT.matcher(row.cell(0)).matches();
  }

  boolean isNumeric(int column) {
    List<Row> typical = sample.typical();
    return 2 * typical.stream().filter(row -> Numbers.isText(row.cell(column))).count()
        < typical.size();
  }

  private List<Row> above() {
    return sample.rows().stream().filter(row -> row.line() < firstDataLine).toList();
  }

  /** A first row with one bad cell is data, so that it is reported and not dropped as a title. */
  private boolean isData(Row row, boolean belowHeader) {
    if (row.isComment() || isCount(row) || isColumnNumbers(row)) {
      return false;
    }
    List<String> cells = numericColumns.stream().map(row::cell).toList();
    long texts = cells.stream().filter(Numbers::isText).count();
    long values = cells.stream().filter(cell -> !cell.isEmpty()).count() - texts;
    return values > 0
        && (belowHeader || texts == 0 || (values >= texts && row.size() == sample.width()));
  }

  /** The header 0,1,2 of a data frame without names, above rows that are not whole numbers. */
  private boolean isColumnNumbers(Row row) {
    List<String> cells = row.cells().subList(row.cell(0).isEmpty() ? 1 : 0, row.size());
    return row.size() > 2
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + i))
        && sample.typical().stream()
            .filter(other -> other.line() != row.line())
            .noneMatch(other -> other.cell(row.size() - 1).matches("-?\\d+"));
  }

  /** The row with the most names that mean something, above the first two rows of numbers. */
  private Optional<Row> knownHeader() {
    Optional<Row> best = Optional.empty();
    int most = 0;
    int dataInARow = 0;
    for (Row row : sample.rows()) {
      boolean data = row.holdsNumbers();
      dataInARow = data && isData(row, false) ? dataInARow + 1 : row.isComment() ? dataInARow : 0;
      if (dataInARow == 2) {
        break;
      }
      List<String> names = data ? List.of() : namesIn(row);
      int recognized = new ColumnNames(names).recognized();
      boolean heads = sample.typical().get(sample.typical().size() - 1).line() > row.line();
      if (recognized > most && heads && (dataInARow == 0 || !row.isComment())) {
        most = recognized;
        best = Optional.of(new Row(row.line(), names));
      }
    }
    return best;
  }

  private Optional<Row> unknownHeader() {
    return above().stream()
        .filter(row -> !row.isComment() && row.size() == sample.width())
        .filter(row -> row.texts() >= 2 && row.numbers() == 0)
        .findFirst();
  }

  /** The names that a row would give the columns; none if it cannot be their header. */
  private List<String> namesIn(Row row) {
    List<String> names = new ArrayList<>(row.cells());
    names.set(0, COMMENT_LEAD.matcher(names.get(0)).replaceFirst(""));
    if (names.size() == sample.width() && !(isSpaced() && names.get(0).isEmpty())) {
      return names;
    }
    // A header in a comment often has another separator than the data, and units add words.
    String line = UNIT.matcher(String.join(" ", names)).replaceAll("");
    line = COMMENT_LEAD.matcher("#" + line).replaceFirst("");
    List<String> words = ANY_SEPARATOR.splitAsStream(line.strip()).toList();
    if (words.size() == sample.width()) {
      return words;
    }
    if (row.isComment()) {
      return List.of();
    }
    if (names.size() == sample.width() - 1 && hasRowNames()) {
      names.add(0, "");
      return names;
    }
    return isSpaced() && names.size() > sample.width() ? List.of() : names;
  }

  /** R writes a name or number before each row, and no header for it. */
  private boolean hasRowNames() {
    List<Row> typical = sample.typical();
    return !isNumeric(0)
        || IntStream.range(0, typical.size())
            .allMatch(i -> typical.get(i).cell(0).equals("" + (i + 1)));
  }

  private boolean isSpaced() {
    return sample.separator() == RowReader.WHITESPACE;
  }
}

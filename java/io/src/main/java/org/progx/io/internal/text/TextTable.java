package org.progx.io.internal.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.progx.io.internal.table.Column;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.table.Table;
import org.progx.io.internal.table.Table.Flaw;

/** Reads CSV, TSV, XYZ, PTS and any other table of numbers in text. */
public final class TextTable {
  private static final int FIRST_CAPACITY = 256;

  /** Bytes at the start in which binary data is all but certain to have a zero. */
  private static final int BINARY_PROBE_BYTES = 4096;

  private final Source source;
  private final Numbers numbers;
  private final Preamble preamble;
  private final List<String> names;
  private final boolean cellsKeepTheirPlace;
  private final Map<Integer, Flaw> flaws = new HashMap<>();
  private final double[][] columns;
  private int rows;

  private TextTable(Source source, Sample sample, Numbers numbers) {
    this.source = source;
    this.numbers = numbers;
    preamble = new Preamble(sample);
    names = preamble.names();
    cellsKeepTheirPlace = !names.isEmpty() && sample.separator() != RowReader.WHITESPACE;
    columns = new double[names.isEmpty() ? sample.width() : names.size()][FIRST_CAPACITY];
  }

  /**
   * Whichever of the separator and the decimal mark is not given is detected. Changes the bytes.
   */
  public static Table read(
      Source source, byte[] bytes, Optional<Character> separator, Optional<Character> decimalMark)
      throws IOException {
    requireText(source, bytes);
    RowReader.unquoteComments(bytes);
    Charset charset = Encodings.charsetOf(bytes);
    Sample sample =
        separator.isPresent()
            ? Sample.take(source, bytes, charset, separator.get())
            : Sample.detect(source, bytes, charset);
    RowReader reader = new RowReader(source, bytes, charset, sample.separator());
    if (sample.typical().isEmpty()) {
      throw noNumbers(source, reader);
    }
    Numbers numbers =
        decimalMark
            .map(Numbers::withMark)
            .or(sample::numbers)
            .orElseThrow(() -> ambiguousComma(source, sample));
    boolean splitAtCommas = separator.isEmpty() && sample.separator() == ',';
    return new TextTable(source, sample, numbers).readRows(reader, splitAtCommas);
  }

  private Table readRows(RowReader reader, boolean splitAtCommas) throws IOException {
    Optional<Row> count = preamble.countLine();
    long promised = count.map(row -> Long.parseLong(row.cell(0))).orElse(-1L);
    for (Row row = reader.next(); row != null; row = reader.next()) {
      if (row.line() < preamble.firstDataLine() || row.isComment() || row.cells().equals(names)) {
        continue;
      }
      if (rows == promised && preamble.isCount(row)) {
        // A PTS file holds scan after scan, each under its own count.
        promised += Long.parseLong(row.cell(0));
      } else {
        add(row);
      }
    }
    if (count.isPresent() && rows != promised) {
      throw source.errorAtLine(
          count.get().line(),
          "the count is "
              + promised
              + " but "
              + rows
              + " rows follow; if the file is whole, correct or remove this line");
    }
    List<Column> named = new ArrayList<>();
    for (int c = 0; c < columns.length; c++) {
      named.add(Column.of(names.isEmpty() ? "" : names.get(c), columns[c]));
    }
    return new Table(source, rows, named, flaws, splitAtCommas);
  }

  private void add(Row row) throws IOException {
    if (row.size() != columns.length) {
      checkSize(row);
    }
    for (int c = 0; c < columns.length; c++) {
      if (rows == columns[c].length) {
        columns[c] = Arrays.copyOf(columns[c], rows + rows / 2);
      }
      columns[c][rows] = valueOf(row, c);
    }
    rows++;
  }

  private double valueOf(Row row, int column) {
    String cell = row.cell(column);
    double value = numbers.parse(cell);
    if (!Double.isNaN(value) || flaws.containsKey(column)) {
      return value;
    }
    int comment = cell.indexOf(" #");
    value = comment < 0 ? value : numbers.parse(cell.substring(0, comment).strip());
    if (Double.isNaN(value) && !Numbers.isMissing(cell)) {
      String advice =
          Numbers.isNumber(cell) ? "; check its decimal mark, or give it with --decimal" : "";
      String name = names.isEmpty() ? "" : " (" + Source.quote(names.get(column)) + ")";
      String place = "column " + (column + 1) + name;
      flaws.put(
          column,
          new Flaw(
              row.line(),
              "expected a number in " + place + " but found " + Source.quote(cell) + advice));
    }
    return value;
  }

  /** A row may have a note after it or lack one, but a number too many or few shifts the rest. */
  private void checkSize(Row row) throws IOException {
    for (int c = columns.length; c < row.size(); c++) {
      if (Numbers.isNumber(row.cell(c))) {
        throw source.errorAtLine(
            row.line(),
            wrongSize(row) + "; a comma inside a number needs quotes or another separator");
      }
      if (!row.cell(c).isEmpty()) {
        return;
      }
    }
    for (int c = row.size(); c < columns.length; c++) {
      if (cellsKeepTheirPlace) {
        flaws.computeIfAbsent(c, unused -> new Flaw(row.line(), wrongSize(row)));
      } else if (rows == 0 ? preamble.isNumeric(c) : !Double.isNaN(columns[c][0])) {
        throw source.errorAtLine(row.line(), wrongSize(row));
      }
    }
  }

  private String wrongSize(Row row) {
    String listed = names.isEmpty() ? "" : " (" + Source.abridge(String.join(", ", names)) + ")";
    return "expected " + columns.length + " numbers" + listed + " but found " + row.size();
  }

  private static void requireText(Source source, byte[] bytes) throws IOException {
    for (int i = 0; i < Math.min(bytes.length, BINARY_PROBE_BYTES); i++) {
      if (bytes[i] == 0) {
        throw source.errorAtByte(i, "neither a text table nor a PLY, PCD, LAS, NPY or MAT file");
      }
    }
  }

  private static IOException noNumbers(Source source, RowReader reader) throws IOException {
    List<Row> content = new ArrayList<>();
    for (Row row = reader.next(); row != null && content.size() < 2; row = reader.next()) {
      if (!row.isComment()) {
        content.add(row);
      }
    }
    if (content.size() < 2 && content.stream().allMatch(row -> row.numbers() == 0)) {
      return source.error("it holds no rows of numbers");
    }
    Row row = content.get(content.size() - 1);
    return source.errorAtLine(
        row.line(),
        "expected two or more numbers but found "
            + Source.quote(String.join(" ", row.cells()))
            + "; if that is what they are, give the character between them with --separator");
  }

  private static IOException ambiguousComma(Source source, Sample sample) {
    Row row = sample.firstRowWithComma().orElseThrow();
    String cell = row.cells().stream().filter(Sample::isNumberWithComma).findFirst().orElseThrow();
    return source.errorAtLine(
        row.line(),
        "the comma in "
            + Source.quote(cell)
            + " may mark decimals or thousands; settle it with --decimal comma or --decimal point");
  }
}

package org.progx.io.internal.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.progx.io.internal.table.Source;

/**
 * The first rows of a text table under one separator, from which its dialect is told.
 *
 * @param rows comments included
 * @param typical the rows that hold numbers and have the most common size
 */
record Sample(char separator, List<Row> rows, List<Row> typical) {
  /** Well past any title and export details, and cheap beside reading the rest. */
  private static final int ROWS = 100;

  /** The comma is last because it can also be the decimal mark, under any of the others. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  static Sample take(Source source, byte[] bytes, Charset charset, char separator) {
    List<Row> rows = firstRows(new RowReader(source, bytes, charset, separator));
    Map<Integer, List<Row>> bySize =
        rows.stream()
            .filter(Row::holdsNumbers)
            .collect(Collectors.groupingBy(Row::size, TreeMap::new, Collectors.toList()));
    Comparator<List<Row>> commonest = Comparator.comparingInt(List::size);
    List<Row> typical =
        bySize.values().stream()
            .max(commonest.thenComparingInt(same -> same.get(0).size()))
            .orElse(List.of());
    return new Sample(separator, rows, typical);
  }

  /** The sample under the separator that makes most sense of the text. */
  static Sample detect(Source source, byte[] bytes, Charset charset) {
    Sample spaced = take(source, bytes, charset, RowReader.WHITESPACE);
    for (char delimiter : DELIMITERS) {
      Sample delimited = take(source, bytes, charset, delimiter);
      if (delimited.splitsMostRows() && !spaced.isCleanerThan(delimited)) {
        return delimited;
      }
    }
    return spaced;
  }

  int width() {
    return typical.get(0).size();
  }

  /** The decimal mark that most cells prove; empty if cells such as 1,234 leave it open. */
  Optional<Numbers> numbers() {
    List<String> cells = typical.stream().flatMap(row -> row.cells().stream()).toList();
    long points = cells.stream().filter(Numbers.POINT::isProvenBy).count();
    long commas = cells.stream().filter(Numbers.COMMA::isProvenBy).count();
    if (points + commas > 0) {
      return Optional.of(commas > points ? Numbers.COMMA : Numbers.POINT);
    }
    if (firstRowWithComma().isEmpty()) {
      return Optional.of(Numbers.POINT);
    }
    // Only spreadsheets group thousands, and those that do it with a comma never write these two.
    boolean decimalComma = separator == ';' || separator == RowReader.WHITESPACE;
    return decimalComma ? Optional.of(Numbers.COMMA) : Optional.empty();
  }

  Optional<Row> firstRowWithComma() {
    return typical.stream()
        .filter(row -> row.cells().stream().anyMatch(Sample::isNumberWithComma))
        .findFirst();
  }

  static boolean isNumberWithComma(String cell) {
    return cell.contains(",") && Numbers.isNumber(cell);
  }

  private boolean splitsMostRows() {
    List<Row> data =
        rows.stream()
            .dropWhile(row -> !row.holdsNumbers())
            .filter(row -> !row.isComment())
            .toList();
    return 2 * data.stream().filter(row -> row.size() > 1).count() > data.size();
  }

  /**
   * Whether spaces explain "1,5 2,5" or columns aligned by several tabs, which the other breaks.
   */
  private boolean isCleanerThan(Sample other) {
    if (typical.size() < other.typical.size()) {
      return false;
    }
    Row own = typical.get(0);
    Row theirs = other.typical.get(0);
    boolean aligned = other.separator == '\t' && typical.size() > other.typical.size();
    return own.numbers() >= theirs.numbers() && (own.texts() < theirs.texts() || aligned);
  }

  private static List<Row> firstRows(RowReader reader) {
    List<Row> rows = new ArrayList<>();
    try {
      int counted = 0;
      for (Row row = reader.next(); row != null && counted < ROWS; row = reader.next()) {
        // An organised scan may begin with thousands of NaN rows, which tell nothing.
        boolean valueless = row.size() > 1 && !row.holdsNumbers() && row.texts() == 0;
        if (!valueless || rows.size() < ROWS) {
          rows.add(row);
        }
        counted += valueless || row.isComment() ? 0 : 1;
      }
      return rows;
    } catch (IOException brokenQuotes) {
      // Either the separator is wrong, or reading the whole table will report the same line.
      return rows;
    }
  }
}

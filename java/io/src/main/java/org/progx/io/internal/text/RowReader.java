package org.progx.io.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.io.internal.table.Source;

/** Splits text into rows of cells at one separator. */
final class RowReader {
  /** The separator that stands for any run of spaces and tabs. */
  static final char WHITESPACE = ' ';

  private final Source source;
  private final boolean whitespace;
  private final Iterator<CsvRecord> records;
  private long line;

  RowReader(Source source, byte[] bytes, Charset charset, char separator) {
    this.source = source;
    whitespace = separator == WHITESPACE;
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(
                !whitespace && separator != '\t' && hasSpaceBesideQuote(bytes))
            .ofCsvRecord(new InputStreamReader(new ByteArrayInputStream(bytes), charset))
            .iterator();
  }

  /** Blanks the quotes in comment lines, where a stray one would hide the rows below. */
  static void unquoteComments(byte[] bytes) {
    boolean comment = false;
    for (int i = 0; i < bytes.length; i++) {
      if (i == 0 || bytes[i - 1] == '\n' || bytes[i - 1] == '\r') {
        comment = bytes[i] == '#' || bytes[i] == '%' || bytes[i] == '/';
      } else if (comment && bytes[i] == '"') {
        bytes[i] = ' ';
      }
    }
  }

  /** The next row that is not empty, comments included; null at the end. */
  @Nullable Row next() throws IOException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        Row row = new Row(line, cellsOf(record));
        if (row.filledSize() > 0) {
          return row;
        }
      }
      return null;
    } catch (CsvParseException e) {
      throw source.errorAtLine(
          line + 1, "expected each quoted cell to end with a quote and a separator");
    }
  }

  private List<String> cellsOf(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String field = record.getField(i);
      if (whitespace && field.indexOf('\t') >= 0) {
        field.replace('\t', '\n').lines().forEach(part -> add(part, cells));
      } else {
        add(field, cells);
      }
    }
    for (int i = 1; whitespace && i < cells.size(); i++) {
      if (cells.get(i).equals("#") || cells.get(i).equals("//")) {
        return cells.subList(0, i);
      }
    }
    return cells;
  }

  private void add(String field, List<String> cells) {
    String cell = field.replace('\u00A0', ' ').trim();
    if (!whitespace || !cell.isEmpty()) {
      cells.add(cell);
    }
  }

  /** The parser that allows for these is several times slower, so it is used only for them. */
  private static boolean hasSpaceBesideQuote(byte[] bytes) {
    for (int i = 1; i < bytes.length; i++) {
      if ((bytes[i] == '"' && bytes[i - 1] == ' ') || (bytes[i] == ' ' && bytes[i - 1] == '"')) {
        return true;
      }
    }
    return false;
  }
}

package org.progx.io.internal.text;

import java.util.List;

/** A row of a text table that is not empty. Its cells are trimmed and unquoted. */
record Row(long line, List<String> cells) {
  int size() {
    return cells.size();
  }

  /** Empty past the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The size without the empty cells at the end. */
  int filledSize() {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return size;
  }

  int numbers() {
    return (int) cells.stream().filter(Numbers::isNumber).count();
  }

  /** Whether it is no comment and has two numbers, the fewest that any point has. */
  boolean holdsNumbers() {
    return size() >= 2
        && !isComment()
        && cells.stream().filter(Numbers::isNumber).skip(1).findAny().isPresent();
  }

  int texts() {
    return (int) cells.stream().filter(Numbers::isText).count();
  }

  boolean isComment() {
    return startsComment(cells.get(0));
  }

  /** A spreadsheet's #N/A is a cell, and the fence around a table copied from Markdown is not. */
  static boolean startsComment(String cell) {
    return (cell.startsWith("#") && !Numbers.isMissing(cell))
        || cell.startsWith("//")
        || cell.startsWith("%")
        || cell.startsWith("```");
  }
}

package org.progx.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.progx.measure.Score;

/** A Markdown table, printed a row at a time because rows are slow to come. */
public final class Table {
  /** The cell of something that was not measured. */
  public static final String NONE = "-";

  private Table() {}

  public static Table of(String... columns) {
    System.out.println();
    Table table = new Table();
    table.row((Object[]) columns);
    System.out.println("|---|" + "--:|".repeat(columns.length - 1));
    return table;
  }

  /** A table for {@link #score}. Counts are sums over the scenes. */
  static Table ofScores(String subject) {
    return of(
        subject,
        "error",
        "structures",
        "missed",
        "in the worst run",
        "spurious",
        "in the worst run");
  }

  void score(String name, Score score) {
    row(
        name,
        percent(score.error()),
        score.structures(),
        score.missed(),
        score.worstMissed(),
        score.spurious(),
        score.worstSpurious());
  }

  /** Doubles get three significant digits. */
  public void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Table::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** The error and time of two methods, then the second's time over the first's. */
  void comparison(String name, Score first, double error, double millis) {
    row(
        name,
        percent(first.error()),
        first.millis(),
        percent(error),
        millis,
        ratio(millis, first.millis()));
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  static String ratio(double numerator, double denominator) {
    return text(numerator / denominator) + "x";
  }

  static String text(Object cell) {
    if (cell instanceof Double number) {
      return String.format(Locale.ROOT, Math.abs(number) < 100 ? "%.3g" : "%,.0f", number);
    }
    return cell instanceof Integer whole
        ? String.format(Locale.ROOT, "%,d", whole)
        : cell.toString();
  }
}

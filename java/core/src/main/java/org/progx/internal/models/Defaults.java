package org.progx.internal.models;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The table in {@code defaults.txt}, from which both engines take their constants. */
public final class Defaults {
  private static final String FILE = "defaults.txt";
  private static final String UNUSED = "-";

  public static final Defaults SHIPPED = new Defaults(resource());

  /** One constant. */
  public record Row(List<String> header, List<String> cells) {
    public String text(String column) {
      if (cells.size() != header.size() || !header.contains(column)) {
        throw new IllegalArgumentException(
            "%s: %s must have one value under each of %s, %s among them"
                .formatted(FILE, cells.get(0), header, column));
      }
      return cells.get(header.indexOf(column));
    }

    public String name() {
      return text("constant");
    }

    public boolean isUsedBy(Family family) {
      return !text(family.column()).equals(UNUSED);
    }

    /** The plain value stands in for a cell that is unused. */
    public double number(String column) {
      String cell = text(column).equals(UNUSED) ? text("plain") : text(column);
      return cell.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(cell);
    }
  }

  private final List<Row> rows;
  private final Map<Family, Tuning> tunings = new EnumMap<>(Family.class);

  /** Throws IllegalArgumentException unless the text has every constant for every family. */
  public Defaults(String text) {
    List<List<String>> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> Arrays.asList(line.strip().split(" +")))
            .toList();
    rows = lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
    List<String> names = rows.stream().map(Row::name).toList();
    if (!names.equals(Tuning.names())) {
      throw new IllegalArgumentException(
          "%s must have the rows %s, but has %s".formatted(FILE, Tuning.names(), names));
    }
    for (Family family : Family.values()) {
      double[] values = rows.stream().mapToDouble(row -> row.number(family.column())).toArray();
      tunings.put(family, Tuning.of(values));
    }
  }

  /** In the order of {@link Tuning#values}. */
  public List<Row> rows() {
    return rows;
  }

  public Tuning of(Family family) {
    return Objects.requireNonNull(tunings.get(family));
  }

  private static String resource() {
    try (InputStream in = Defaults.class.getResourceAsStream(FILE)) {
      if (in == null) {
        throw new IllegalStateException(FILE + " is missing beside " + Defaults.class.getName());
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

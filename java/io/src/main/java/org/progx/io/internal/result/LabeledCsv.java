package org.progx.io.internal.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.progx.Correspondences;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segmentation;
import org.progx.io.SavedResult;

/** Writes a label for each input row. NaN is an empty cell. */
public final class LabeledCsv {
  /** A spreadsheet runs a cell that begins with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private LabeledCsv() {}

  /** The rows themselves, under names that read back as the same point set. */
  public static void write(OutputStream out, PointSet points, Segmentation<?> result)
      throws IOException {
    List<String> header = new ArrayList<>(namesOf(points));
    header.addAll(List.of("label", "residual"));
    write(
        out,
        csv -> {
          csv.writeRecord(header);
          for (int row = 0; row < points.size(); row++) {
            csv.writeRecord(labeled(coordinatesOf(points, row), result, row));
          }
        });
  }

  /** Several inputs, whose rows may differ in length, by name and row index. */
  public static void writeBatch(OutputStream out, List<? extends SavedResult<?>> results)
      throws IOException {
    write(
        out,
        csv -> {
          csv.writeRecord("input", "row", "label", "residual");
          for (SavedResult<?> saved : results) {
            String input = asText(saved.input());
            for (int row = 0; row < saved.result().size(); row++) {
              List<String> cells = new ArrayList<>(List.of(input, Integer.toString(row)));
              csv.writeRecord(labeled(cells, saved.result(), row));
            }
          }
        });
  }

  private static void write(OutputStream out, Consumer<CsvWriter> records) throws IOException {
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8)) {
      records.accept(csv);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static List<String> namesOf(PointSet points) {
    if (points instanceof Points2 flat) {
      return List.of("x", "y", "nx", "ny").subList(0, flat.hasNormals() ? 4 : 2);
    }
    if (points instanceof Points3 cloud) {
      return List.of("x", "y", "z", "nx", "ny", "nz").subList(0, cloud.hasNormals() ? 6 : 3);
    }
    if (points instanceof Correspondences) {
      return List.of("u", "v", "x", "y", "z");
    }
    List<String> names = new ArrayList<>();
    for (int frame = 1; 2 * frame <= points.dimension(); frame++) {
      names.addAll(List.of("x" + frame, "y" + frame));
    }
    return names;
  }

  private static List<String> coordinatesOf(PointSet points, int row) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < points.dimension(); column++) {
      cells.add(cell(points.coordinate(row, column)));
    }
    for (double component : normalOf(points, row)) {
      cells.add(cell(component));
    }
    return cells;
  }

  private static double[] normalOf(PointSet points, int row) {
    if (points instanceof Points2 flat && flat.hasNormals()) {
      return flat.normal(row).toArray();
    }
    return points instanceof Points3 cloud && cloud.hasNormals()
        ? cloud.normal(row).toArray()
        : new double[0];
  }

  private static List<String> labeled(List<String> cells, Segmentation<?> result, int row) {
    cells.add(Integer.toString(result.label(row)));
    cells.add(cell(result.residual(row)));
    return cells;
  }

  private static String cell(double value) {
    return Double.isNaN(value) ? "" : NumberOutput.toString(value, true);
  }

  private static String asText(String name) {
    return !name.isEmpty() && FORMULA_STARTS.indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
  }
}

package org.progx.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.progx.GeometricModel;
import org.progx.PointSet;
import org.progx.Points3;
import org.progx.Segmentation;
import org.progx.io.internal.AtomicFile;
import org.progx.io.internal.FileBytes;
import org.progx.io.internal.result.JsonReader;
import org.progx.io.internal.result.JsonWriter;
import org.progx.io.internal.result.LabeledCsv;
import org.progx.io.internal.result.LabeledPly;
import org.progx.io.internal.table.Source;

/**
 * Writes results as JSON, CSV and PLY, and reads the JSON back.
 *
 * <p>A file is written under a temporary name and then renamed, so a failure leaves what was there.
 */
public final class ResultFiles {
  private ResultFiles() {}

  /** Writes the whole result as one line of JSON. The input is the name of what was fitted. */
  public static void writeJson(
      Path file, String input, Segmentation<? extends GeometricModel> result) throws IOException {
    AtomicFile.write(file, out -> writeJson(out, input, result));
  }

  /** Writes one line of JSON in UTF-8, and leaves the stream open for the next result. */
  public static void writeJson(
      OutputStream out, String input, Segmentation<? extends GeometricModel> result)
      throws IOException {
    JsonWriter.write(out, input, result);
  }

  /**
   * Reads the results in a file of JSON lines, in order. A line that reports a failed input holds
   * no result, and is passed over.
   *
   * @param type the model of every instance; {@code GeometricModel.class} takes any
   * @throws IOException also if the file is not schema 1, or has an instance of another type
   */
  public static <M extends GeometricModel> List<SavedResult<M>> readJson(Path file, Class<M> type)
      throws IOException {
    return JsonReader.read(new Source(file.toString()), FileBytes.of(file), type);
  }

  /**
   * Writes every row of the input with its label and residual, in the input's order and units.
   *
   * @throws IllegalArgumentException if the result has another number of rows than the points
   */
  public static void writeCsv(Path file, PointSet points, Segmentation<?> result)
      throws IOException {
    requireSameRows(points, result);
    AtomicFile.write(file, out -> LabeledCsv.write(out, points, result));
  }

  /**
   * Writes a binary PLY in double precision, coloured by instance, with outliers grey. Each vertex
   * has its label and the index of its input row. Rows that are not finite are left out, since
   * viewers reject or move them.
   *
   * @throws IllegalArgumentException if the result has another number of rows than the points
   */
  public static void writePly(Path file, Points3 points, Segmentation<?> result)
      throws IOException {
    requireSameRows(points, result);
    AtomicFile.write(file, out -> LabeledPly.write(out, points, result));
  }

  private static void requireSameRows(PointSet points, Segmentation<?> result) {
    if (points.size() != result.size()) {
      throw new IllegalArgumentException(
          "the result must be of these " + points.size() + " rows, but has " + result.size());
    }
  }
}

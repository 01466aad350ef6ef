package org.progx.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.progx.Correspondences;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segments;
import org.progx.Tracks;
import org.progx.io.internal.FileBytes;
import org.progx.io.internal.binary.Signatures;
import org.progx.io.internal.table.ColumnChoice;
import org.progx.io.internal.table.RowLayout;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.table.Table;
import org.progx.io.internal.text.Encodings;
import org.progx.io.internal.text.TextTable;

/**
 * The rows of a text table or of a PLY, PCD, LAS, NPY or MAT file, to be taken as a point set.
 *
 * <pre>{@code
 * Points3 cloud = PointFile.read(Path.of("scan.ply")).points3();
 * }</pre>
 *
 * <p>The format is told from the content. Columns are found by name or, without a header, by
 * position. Coordinates keep the file's units and rows its order; a missing value is NaN. Every
 * fault of a file is an {@link IOException} that names the file, the place and the cause.
 *
 * <p>A point file is immutable. It holds the file's content in memory, and has nothing to close.
 */
public final class PointFile {
  private final Table table;
  private final ColumnChoice choice;

  private PointFile(Table table, List<String> columns) {
    this.table = table;
    this.choice = new ColumnChoice(table, columns);
  }

  /** Reads a file of up to 2 GiB. */
  public static PointFile read(Path file) throws IOException {
    return read(file, TextFormat.detect());
  }

  /** Reads a file of up to 2 GiB. The format applies if it is a text table. */
  public static PointFile read(Path file, TextFormat format) throws IOException {
    return parse(FileBytes.of(file), new Source(file.toString()), format);
  }

  /** Reads a stream to its end, and leaves it open. The name is for messages. */
  public static PointFile read(InputStream in, String name, TextFormat format) throws IOException {
    return parse(FileBytes.of(in, name), new Source(name), format);
  }

  /**
   * Returns this file with the coordinates taken from the given columns, in the point set's order.
   * For {@link #points2()} and {@link #points3()}, as many columns again are the normals.
   *
   * @param columns names in any case, or numbers from 1; with none, the columns are detected
   */
  public PointFile columns(String... columns) {
    return new PointFile(table, List.of(columns));
  }

  /** Returns the rows as {@code x y}, with normals if a header names {@code nx} and {@code ny}. */
  public Points2 points2() throws IOException {
    Points2 points = Points2.of(coordinates(RowLayout.POINTS2));
    Optional<List<Integer>> normals = choice.normals(RowLayout.POINTS2);
    return normals.isPresent() ? points.withNormals(table.gather(normals.get())) : points;
  }

  /** Returns the rows as {@code x y z}, with normals if the file has them. */
  public Points3 points3() throws IOException {
    Points3 points = Points3.of(coordinates(RowLayout.POINTS3));
    Optional<List<Integer>> normals = choice.normals(RowLayout.POINTS3);
    return normals.isPresent() ? points.withNormals(table.gather(normals.get())) : points;
  }

  /** Returns the rows as matches {@code x1 y1 x2 y2} between two images. */
  public Matches matches() throws IOException {
    return Matches.of(coordinates(RowLayout.POINT_PAIRS));
  }

  /** Returns the rows as segments from {@code x1 y1} to {@code x2 y2}. */
  public Segments segments() throws IOException {
    return Segments.of(coordinates(RowLayout.POINT_PAIRS));
  }

  /** Returns the rows as {@code x y} in each frame. Missing values are gaps. */
  public Tracks tracks() throws IOException {
    int frames = choice.coordinates(RowLayout.TRACKS).size() / 2;
    return Tracks.of(coordinates(RowLayout.TRACKS), frames);
  }

  /** Returns the rows as {@code u v x y z}: a pixel and the object's point that it shows. */
  public Correspondences correspondences() throws IOException {
    return Correspondences.of(coordinates(RowLayout.CORRESPONDENCES));
  }

  /**
   * Returns the column named {@code label}, if there is one: 0 for an outlier, else the number of
   * the row's true structure. It is never part of a point set.
   */
  public Optional<int[]> labels() throws IOException {
    Optional<Integer> column = choice.label();
    if (column.isEmpty()) {
      return Optional.empty();
    }
    double[] values = table.gather(List.of(column.get()));
    int[] labels = new int[values.length];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = (int) values[row];
      if (labels[row] != values[row] || labels[row] < 0) {
        throw table
            .source()
            .error(
                "a label must be 0 or a positive whole number, but that of row %s is %s"
                    .formatted(row + 1, values[row]));
      }
    }
    return Optional.of(labels);
  }

  @Override
  public String toString() {
    return table.source().name() + ": " + table.rows() + " rows, " + table.describeColumns();
  }

  private static PointFile parse(byte[] raw, Source source, TextFormat format) throws IOException {
    byte[] bytes = Encodings.withoutWideCharacters(raw);
    Optional<Table> signed = Signatures.read(source, bytes);
    Table table =
        signed.isPresent()
            ? signed.get()
            : TextTable.read(source, bytes, format.givenSeparator(), format.givenDecimalMark());
    if (table.rows() > PointSet.MAX_SIZE) {
      throw source.error("its " + table.rows() + " rows are over the limit, " + PointSet.MAX_SIZE);
    }
    return new PointFile(table, List.of());
  }

  private double[] coordinates(RowLayout layout) throws IOException {
    return table.gather(choice.coordinates(layout));
  }
}

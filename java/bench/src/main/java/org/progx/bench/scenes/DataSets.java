package org.progx.bench.scenes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.progx.Intrinsics;
import org.progx.Matrix3;
import org.progx.PointSet;
import org.progx.Points3;
import org.progx.Pose;
import org.progx.Vector3;
import org.progx.bench.Programs;
import org.progx.io.PointFile;
import org.progx.measure.LabeledScene;

/**
 * The folder of the public sets: a folder of CSV scenes for each, and their descriptions in index.
 */
public record DataSets(Path folder) {
  private static final String CSV = ".csv";

  /** One of PointFile's readings. */
  @FunctionalInterface
  public interface Reading<P> {
    P of(PointFile file) throws IOException;
  }

  /** A row of an index file, by the names in its header. */
  public record Entry(Map<String, String> cells) {
    public String text(String column) {
      String cell = cells.get(column);
      if (cell == null) {
        throw new IllegalArgumentException("no column " + column + " among " + cells.keySet());
      }
      return cell;
    }

    public double number(String column) {
      return Double.parseDouble(text(column));
    }
  }

  /** A scene by its set and name, such as jlinkage/star11. */
  public PointFile file(String scene) throws IOException {
    return PointFile.read(folder.resolve(scene + CSV));
  }

  public <P extends PointSet> LabeledScene<P> scene(String scene, Reading<P> reading)
      throws IOException {
    return labeled(file(scene), reading);
  }

  public <P extends PointSet> List<LabeledScene<P>> set(String name, Reading<P> reading)
      throws IOException {
    List<LabeledScene<P>> scenes = new ArrayList<>();
    for (String scene : names(name)) {
      scenes.add(scene(name + "/" + scene, reading));
    }
    return scenes;
  }

  /** One of the real scans, which have no labels. */
  public Points3 scan(String name) throws IOException {
    return PointFile.read(folder.resolve("scans").resolve(name + ".npy")).points3();
  }

  /** The scenes of a set, in order. */
  public List<String> names(String set) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(set))) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(CSV))
          .sorted()
          .map(name -> name.substring(0, name.length() - CSV.length()))
          .toList();
    }
  }

  /** A scene's labels, also if it has the -1 for "not judged" that PointFile refuses. */
  public int[] lastColumn(String scene) throws IOException {
    return Files.readAllLines(folder.resolve(scene + CSV)).stream()
        .skip(1)
        .mapToInt(line -> Integer.parseInt(line.substring(line.lastIndexOf(',') + 1)))
        .toArray();
  }

  public List<Entry> index(String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("index").resolve(name + CSV));
    String[] header = lines.get(0).split(",", -1);
    List<Entry> entries = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split(",", -1);
      Map<String, String> cells = new HashMap<>();
      for (int column = 0; column < header.length; column++) {
        cells.put(header[column], row[column]);
      }
      entries.add(new Entry(cells));
    }
    return entries;
  }

  public Intrinsics camera(String set) throws IOException {
    Entry camera = index(set + "_intrinsics").get(0);
    return new Intrinsics(
        camera.number("fx"), camera.number("fy"), camera.number("cx"), camera.number("cy"));
  }

  /** The true vanishing points of a scene, as directions in the camera's frame. */
  public List<Vector3> directions(String set, String scene) throws IOException {
    return index(set + "_vps").stream()
        .filter(point -> point.text("scene").equals(scene))
        .map(point -> vector(point, "dx", "dy", "dz"))
        .toList();
  }

  public List<Pose> poses(String set) throws IOException {
    return index(set + "_poses").stream().map(DataSets::pose).toList();
  }

  /** Six planes, four cylinders and 20% outliers, from the script that comes with the sets. */
  public LabeledScene<Points3> cloud(int size) throws IOException {
    Path script = folder.toRealPath().resolveSibling("tools").resolve("make_cloud.py");
    Path file = Files.createTempFile("progx-cloud", ".bin");
    try {
      Programs.output("python3", script, size, file);
      return readCloud(file, size);
    } finally {
      Files.delete(file);
    }
  }

  private static LabeledScene<Points3> readCloud(Path file, int size) throws IOException {
    DoubleBuffer rows =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    double[] coordinates = new double[3 * size];
    int[] truth = new int[size];
    for (int row = 0; row < size; row++) {
      rows.get(coordinates, 3 * row, 3);
      truth[row] = (int) rows.get();
    }
    return new LabeledScene<>(Points3.of(coordinates), truth);
  }

  private static <P extends PointSet> LabeledScene<P> labeled(PointFile file, Reading<P> reading)
      throws IOException {
    int[] truth = file.labels().orElseThrow(() -> new IOException("no labels in " + file));
    return new LabeledScene<>(reading.of(file), truth);
  }

  private static Pose pose(Entry row) {
    return new Pose(
        new Matrix3(
            vector(row, "r11", "r12", "r13"),
            vector(row, "r21", "r22", "r23"),
            vector(row, "r31", "r32", "r33")),
        vector(row, "tx", "ty", "tz"));
  }

  private static Vector3 vector(Entry row, String x, String y, String z) {
    return new Vector3(row.number(x), row.number(y), row.number(z));
  }
}

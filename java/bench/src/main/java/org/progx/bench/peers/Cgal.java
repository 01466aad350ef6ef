package org.progx.bench.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.progx.Points3;
import org.progx.bench.Programs;
import org.progx.measure.Evaluation;

/** CGAL's Efficient RANSAC, in the program that java/bench/cgal builds. */
public record Cgal(Path program) {
  /** An answer, and its times as the program took them: files and start-up are left out. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  public record Run(
      int[] labels, DoubleBuffer normals, double normalsMillis, double detectionMillis) {}

  public Run run(Points3 points, CgalSetting setting, long seed) throws IOException {
    Path folder = Files.createTempDirectory("progx-cgal");
    try {
      ByteBuffer bytes = ByteBuffer.allocate(3 * Double.BYTES * points.size());
      bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer().put(points.toArray());
      Files.write(folder.resolve("points"), bytes.array());
      double unit = setting.relative() ? diagonal(points) : 1;
      String[] millis =
          Programs.output(
                  program,
                  folder,
                  setting.shapes(),
                  setting.neighbors(),
                  setting.epsilon() * unit,
                  setting.clusterEpsilon() * unit,
                  setting.normalThreshold(),
                  setting.minPoints(),
                  setting.probability(),
                  seed)
              .split(" ", 2);
      int[] labels = new int[points.size()];
      read(folder.resolve("labels")).asIntBuffer().get(labels);
      return new Run(
          labels,
          read(folder.resolve("normals")).asDoubleBuffer(),
          Double.parseDouble(millis[0]),
          Double.parseDouble(millis[1]));
    } finally {
      for (String name : new String[] {"points", "normals", "labels"}) {
        Files.deleteIfExists(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }

  /** The method for an {@code Evaluation}, whose time then includes files and start-up. */
  public Evaluation.Method<Points3> method(CgalSetting setting) {
    return (points, seed) -> {
      try {
        return run(points, setting, seed).labels();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  static double diagonal(Points3 points) {
    double diagonal = 0;
    for (int axis = 0; axis < 3; axis++) {
      int column = axis;
      DoubleSummaryStatistics range =
          IntStream.range(0, points.size())
              .mapToDouble(row -> points.coordinate(row, column))
              .summaryStatistics();
      diagonal = Math.hypot(diagonal, range.getMax() - range.getMin());
    }
    return diagonal;
  }

  private static ByteBuffer read(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.nativeOrder());
  }
}

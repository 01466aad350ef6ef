package org.progx.crosscheck;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.progx.PointSet;
import org.progx.crosscheck.scenes.Kind;
import org.progx.io.PointFile;
import org.progx.measure.LabeledScene;

/** The public data sets. A test that lacks them is skipped, but fails in CI. */
final class PublicData {
  private PublicData() {}

  static List<LabeledScene<PointSet>> set(String name, Kind kind) throws IOException {
    List<LabeledScene<PointSet>> scenes = new ArrayList<>();
    try (Stream<Path> files = Files.list(find(name))) {
      for (Path file : files.sorted().toList()) {
        scenes.add(read(file, kind));
      }
    }
    return scenes;
  }

  static LabeledScene<PointSet> scene(String name, Kind kind) throws IOException {
    return read(find(name + ".csv"), kind);
  }

  static Path find(String name) {
    Path path = Path.of(System.getProperty("progx.data", ""), name);
    assumeTrue(Files.exists(path) || "true".equals(System.getenv("CI")), path + " is missing");
    return path;
  }

  private static LabeledScene<PointSet> read(Path path, Kind kind) throws IOException {
    PointFile file = PointFile.read(path);
    PointSet points =
        switch (kind) {
          case LINE, CIRCLE -> file.points2();
          case PLANE, SPHERE, CYLINDER -> file.points3();
          case MOTION -> file.tracks();
          default -> file.matches();
        };
    return new LabeledScene<>(points, file.labels().orElseThrow());
  }
}

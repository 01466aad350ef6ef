package org.progx.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.progx.PointSet;
import org.progx.Points3;

/** Files that other programs wrote. */
class PublicDataTest {
  private static final Path DATA = Path.of(System.getProperty("progx.data", ""));

  private interface Kind {
    PointSet of(PointFile file) throws IOException;
  }

  @BeforeAll
  static void needsTheData() {
    assumeTrue(Files.isDirectory(DATA.resolve("index")) || "true".equals(System.getenv("CI")));
  }

  @Test
  void everyCloudGivesItsCountAndCentroid() throws IOException {
    assertThat(index("clouds")).hasSize(DATA.resolve("clouds").toFile().list().length);
    for (NamedCsvRecord entry : index("clouds")) {
      Path file = DATA.resolve("clouds").resolve(entry.getField("file"));
      if (entry.getField("format").startsWith("laz")) {
        assertThatIOException().isThrownBy(() -> PointFile.read(file)).withMessageContaining("LAZ");
      } else {
        checkCloud(PointFile.read(file).points3(), entry);
      }
    }
  }

  @Test
  void everySceneLoadsForItsModel() throws IOException {
    Map<Kind, List<String>> sets =
        Map.of(
            PointFile::points2, List.of("jlinkage", "multilink"),
            PointFile::points3, List.of("roofs", "synpeb"),
            PointFile::matches, List.of("adelaide_h", "adelaide_f", "multih", "kt3dmoseg_pairs"),
            PointFile::tracks, List.of("hopkins155", "kt3dmoseg"),
            PointFile::segments, List.of("yud_plus"));
    for (Map.Entry<Kind, List<String>> kind : sets.entrySet()) {
      for (String set : kind.getValue()) {
        for (NamedCsvRecord entry : index(set)) {
          PointFile file =
              PointFile.read(DATA.resolve(set + "/" + entry.getField("scene") + ".csv"));
          checkScene(kind.getKey().of(file), file, entry);
        }
      }
    }
    assertThat(PointFile.read(DATA.resolve("tless/tless.csv")).correspondences().size())
        .isPositive();
  }

  private static void checkCloud(Points3 cloud, NamedCsvRecord entry) {
    String name = entry.getField("file");
    int[] finite =
        IntStream.range(0, cloud.size())
            .filter(row -> Double.isFinite(cloud.x(row) + cloud.y(row) + cloud.z(row)))
            .toArray();
    assertThat(cloud.size()).as(name).hasToString(entry.getField("points"));
    assertThat(finite.length).as(name).hasToString(entry.getField("finite_points"));
    String fields = entry.getField("fields") + entry.getField("format");
    assertThat(cloud.hasNormals())
        .as(name)
        .isEqualTo(fields.matches(".*(nx|normal_x|6 columns).*"));
    String[] centroid = entry.getField("centroid").split(" ", -1);
    for (int axis : new int[] {0, 1, 2}) {
      double expected = Double.parseDouble(centroid[axis]);
      double sum = Arrays.stream(finite).mapToDouble(row -> cloud.coordinate(row, axis)).sum();
      // The index has nine significant digits.
      assertThat(sum / finite.length)
          .as(name)
          .isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
    }
  }

  private static void checkScene(PointSet points, PointFile file, NamedCsvRecord entry)
      throws IOException {
    assertThat(points.size()).as("%s", file).hasToString(entry.getField("points"));
    entry
        .findField("frames")
        .ifPresent(frames -> assertThat(points.dimension() / 2).hasToString(frames));
    if (entry.findField("outlier_share").isPresent()) {
      int[] labels = file.labels().orElseThrow();
      assertThat(Arrays.stream(labels).filter(label -> label > 0).distinct().count())
          .as("%s", file)
          .hasToString(entry.getField("structures"));
    }
  }

  private static List<NamedCsvRecord> index(String set) throws IOException {
    try (var csv = CsvReader.builder().ofNamedCsvRecord(DATA.resolve("index/" + set + ".csv"))) {
      return csv.stream().toList();
    }
  }
}

package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.progx.Backend;
import org.progx.Energy;
import org.progx.Instance;
import org.progx.Intrinsics;
import org.progx.Model;
import org.progx.Models;
import org.progx.PointSet;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Vector3;
import org.progx.crosscheck.scenes.Kind;
import org.progx.io.PointFile;
import org.progx.io.ResultFiles;
import org.progx.io.SavedResult;

/** Opens files that the jar of release 77fea3a wrote. They are never written again. */
class ReleasedFormsTest {
  private static final Path FOLDER = Path.of("src/test/resources/released/77fea3a");
  private static final Vector3 UP = new Vector3(0, 0, 1);

  private static Map<?, ?> objects;

  private record StoredFit(
      Kind kind,
      ProgressiveX<PointSet, Model> fitter,
      PointSet points,
      Segmentation<Model> result) {}

  @BeforeAll
  static void readObjects() throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(Files.newInputStream(FOLDER.resolve("objects.ser")))) {
      objects = (Map<?, ?>) in.readObject();
    }
  }

  @Test
  void serialisedResultsOfEveryClassHaveModelsThatGiveTheirResiduals() {
    assertThat(fits()).hasSize(10);
    for (StoredFit fit : fits()) {
      assertThat(fit.result.instances()).as("%s", fit.kind).isNotEmpty();
      for (Instance<Model> instance : fit.result.instances()) {
        for (int row : instance.inliers()) {
          assertThat(Kind.residual(instance.model(), fit.points.select(row).toArray()))
              .isCloseTo(fit.result.residual(row), within(fit.kind.noise() / 100));
        }
      }
    }
  }

  @Test
  void serialisedResultsHaveNeitherCoverageNorOutline() {
    for (StoredFit fit : fits()) {
      assertThat(fit.result.instances())
          .allMatch(found -> found.coverage().isEmpty() && found.outline().isEmpty());
    }
  }

  @Test
  void resultsInJsonEqualTheSerialisedOnes() throws IOException {
    assertThat(ResultFiles.readJson(FOLDER.resolve("results.jsonl"), Model.class))
        .isEqualTo(
            fits().stream().map(fit -> new SavedResult<>(fit.kind.name(), fit.result)).toList());
  }

  // The one method that .ci/check-api leaves out.
  @Test
  void readJsonKeepsTheSignatureThatProgramsWereCompiledAgainst() throws NoSuchMethodException {
    assertThat(ResultFiles.class.getMethod("readJson", Path.class, Class.class))
        .hasToString(
            "public static java.util.List org.progx.io.ResultFiles.readJson(java.nio.file.Path,java.lang.Class) throws java.io.IOException");
  }

  @OnEveryEngine
  void serialisedFittersFitAsNewOnesDoAndContinueTheirResults(Backend backend) {
    for (StoredFit fit : fits()) {
      Segmentation<Model> next = Backends.on(backend, fit.fitter).fitFrom(fit.result, fit.points);

      assertThat(next)
          .isEqualTo(Backends.fitter(backend, fit.kind).fitFrom(fit.result, fit.points));
      assertThat(next.instances()).as("%s", fit.kind).anyMatch(own -> own.previousLabel() > 0);
    }
  }

  @Test
  void serialisedClassesKeepTheirBounds() {
    assertThat(objects.get("classes"))
        .isEqualTo(
            List.of(
                Models.circle().radiusBetween(1, 2),
                Models.plane().normalWithin(UP, 10),
                Models.sphere().radiusBetween(3, Double.POSITIVE_INFINITY),
                Models.cylinder().radiusBetween(0.02, 0.3).axisWithin(UP, 5),
                Models.pose(new Intrinsics(600, 610, 320, 240)),
                Models.custom(new Levels())));
  }

  @Test
  void aSerialisedFitterKeepsEveryOption() {
    assertThat(objects.get("options"))
        .hasToString(
            ProgressiveX.of(Models.line(), Models.circle())
                .threshold(0.1)
                .minSupport(20)
                .maxInstances(5)
                .confidence(0.99)
                .spatialCoherence(2)
                .separatePieces(true)
                .energy(Energy.truncatedQuadratic(0.1, 10))
                .seed(3)
                .threads(2)
                .timeLimit(Duration.ofMinutes(1))
                .backend(Backend.JAVA)
                .toString());
  }

  @Test
  void serialisedPointsKeepTheirNormals() {
    assertThat(objects.get("normals"))
        .isEqualTo(Points3.of(new double[] {1, 2, 3}).withNormals(UP.toArray()));
  }

  @Test
  void aSerialisedFitterOfAUsersClassContinuesASerialisedSnapshot() {
    ProgressiveX<PointSet, Double> fitter = part(objects.get("custom"), 0);
    PointSet points = part(objects.get("custom"), 1);
    Segmentation<Double> snapshot = part(objects.get("custom"), 2);

    assertThat(fitter.fitFrom(snapshot, points).instances())
        .extracting(Instance::previousLabel)
        .containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void labelledFilesGiveTheirPointsAndLabels() throws IOException {
    StoredFit planes =
        fits().stream().filter(fit -> fit.kind == Kind.PLANE).findAny().orElseThrow();
    for (String name : List.of("planes.csv", "planes.ply")) {
      PointFile file = PointFile.read(FOLDER.resolve(name));

      assertThat(file.points3()).as(name).isEqualTo(planes.points);
      assertThat(file.labels().orElseThrow()).as(name).isEqualTo(planes.result.labels());
    }
  }

  private static List<StoredFit> fits() {
    return ((List<?>) objects.get("fits"))
        .stream()
            .map(
                fit ->
                    new StoredFit(
                        Kind.valueOf(part(fit, 0)), part(fit, 1), part(fit, 2), part(fit, 3)))
            .toList();
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T part(Object list, int index) {
    return (T) ((List<?>) list).get(index);
  }
}

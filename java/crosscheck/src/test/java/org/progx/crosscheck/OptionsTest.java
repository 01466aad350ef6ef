package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.progx.crosscheck.Backends.fitter;
import static org.progx.crosscheck.Contract.assertFinds;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.stream.IntStream;
import org.progx.Backend;
import org.progx.Energy;
import org.progx.Model;
import org.progx.Segmentation;
import org.progx.Termination;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;
import org.progx.crosscheck.scenes.Shapes;

class OptionsTest {
  @OnEveryEngineAndKind
  void noInlierIsBeyondTheThreshold(Backend backend, Kind kind) {
    double threshold = 1.5 * kind.noise();
    Segmentation<Model> result =
        Contract.fit(fitter(backend, kind).threshold(threshold), kind.scene(1));
    assertThat(result.instances()).isNotEmpty();
    assertThat(IntStream.range(0, result.size()).filter(row -> result.label(row) > 0))
        .allMatch(row -> result.residual(row) <= threshold);
  }

  @OnEveryEngine
  void aTightThresholdHoldsForAnInstanceLargerThanTheSearchedSample(Backend backend) {
    double threshold = 1.5 * Kind.PLANE.noise();
    Scene floor =
        Scene.empty(Kind.PLANE)
            .with(Shapes.plane(new Vector3(5, 5, 0), new Vector3(0, 0, 1), 10), 20_000);

    Segmentation<Model> result =
        Contract.fit(fitter(backend, Kind.PLANE).threshold(threshold), floor);

    assertThat(result.instances().get(0).support()).isGreaterThan(10_000);
    assertThat(IntStream.of(result.instances().get(0).inliers()))
        .allMatch(row -> result.residual(row) <= threshold);
  }

  @OnEveryEngine
  void outliersOfALargeInputAreMeasuredFromTheInstancesThatAreReturned(Backend backend) {
    Vector3 up = new Vector3(0, 0, 1);
    Scene tables =
        Scene.empty(Kind.PLANE)
            .with(Shapes.plane(new Vector3(2, 5, 1), up, 3), 6000)
            .with(Shapes.plane(new Vector3(8, 5, 1), up, 3), 5000)
            .with(Shapes.plane(new Vector3(5, 5, 4), up, 3), 3000)
            .withClutter(1000);
    var pieces = fitter(backend, Kind.PLANE).separatePieces(true);

    for (int count : new int[] {2, 3}) {
      Segmentation<Model> result = Contract.fit(pieces.maxInstances(count), tables);
      assertThat(result.instances()).hasSize(count);
      for (int row : result.outliers()) {
        double[] point = tables.rows().get(row).values();
        double nearest =
            result.instances().stream()
                .mapToDouble(found -> Kind.residual(found.model(), point))
                .min()
                .orElseThrow();
        assertThat(result.residual(row)).isCloseTo(nearest, within(1e-4));
      }
    }
  }

  @OnEveryEngineAndKind
  void aGenerousThresholdFindsEveryStructure(Backend backend, Kind kind) {
    assertFinds(fitter(backend, kind).threshold(6 * kind.noise()), kind.scene(1));
  }

  @OnEveryEngineAndKind
  void anAbsurdThresholdStillGivesAConsistentResult(Backend backend, Kind kind) {
    assertThat(
            Contract.fit(fitter(backend, kind).threshold(Double.MIN_VALUE), kind.scene(1))
                .instances())
        .isEmpty();
    Contract.fit(fitter(backend, kind).threshold(Double.MAX_VALUE), kind.scene(1));
  }

  @OnEveryEngineAndKind
  void noInstanceIsUnderTheMinimumSupport(Backend backend, Kind kind) {
    Scene whole = kind.scene(1).without(0);
    int each = whole.size() / 3;
    Scene uneven = whole.first(2 * each + each / 2);
    assertThat(Contract.fit(fitter(backend, kind).minSupport(each * 3 / 4), uneven).instances())
        .hasSize(2)
        .allMatch(found -> found.support() >= each * 3 / 4);
    assertThat(
            Contract.fit(fitter(backend, kind).minSupport(Integer.MAX_VALUE), uneven).instances())
        .isEmpty();
  }

  @OnEveryEngineAndKind
  void stopsAtTheMostInstances(Backend backend, Kind kind) {
    Segmentation<Model> result = Contract.fit(fitter(backend, kind).maxInstances(2), kind.scene(1));
    assertThat(result.instances()).hasSize(2);
    assertThat(result.termination()).isEqualTo(Termination.INSTANCE_LIMIT);
  }

  @OnEveryEngineAndKind
  void thePapersEnergyFindsEveryStructure(Backend backend, Kind kind) {
    var paper =
        fitter(backend, kind)
            .threshold(6 * kind.noise())
            .energy(Energy.truncatedQuadratic(0.03, 20));
    assertFinds(paper, kind.scene(1));
  }

  @OnEveryEngine
  void aLabelCostAboveTheSupportLeavesNothing(Backend backend) {
    var paper =
        fitter(backend, Kind.LINE).threshold(0.05).energy(Energy.truncatedQuadratic(0, 200));
    assertThat(Contract.fit(paper, Kind.LINE.scene(1)).instances()).isEmpty();
  }

  @OnEveryEngine
  void spatialCoherenceWorksOverItsWholeRange(Backend backend) {
    Scene scene = Kind.LINE.scene(1);
    var fitter = fitter(backend, Kind.LINE);
    int[] alone = assertFinds(fitter.spatialCoherence(0), scene).labels();
    assertThat(Contract.fit(fitter.spatialCoherence(100), scene).labels()).isNotEqualTo(alone);
  }

  @OnEveryEngine
  void moreConfidenceNeverFindsLess(Backend backend) {
    assertFinds(fitter(backend, Kind.LINE).confidence(0.999999), Kind.LINE.scene(1));
    Contract.fit(fitter(backend, Kind.LINE).confidence(Double.MIN_VALUE), Kind.LINE.scene(1));
  }

  @OnEveryEngine
  void twoTablesOfOneHeightAreOnePlaneOrTwoPieces(Backend backend) {
    Vector3 up = new Vector3(0, 0, 1);
    Scene tables =
        Scene.empty(Kind.PLANE)
            .with(Shapes.plane(new Vector3(2, 5, 1), up, 3), 400)
            .with(Shapes.plane(new Vector3(8, 5, 1), up, 3), 400)
            .withClutter(100);
    assertThat(Contract.fit(fitter(backend, Kind.PLANE), tables).instances()).hasSize(1);
    assertFinds(fitter(backend, Kind.PLANE).separatePieces(true), tables);
  }

  @OnEveryEngine
  void twoDashesOfOneLineAreTwoPieces(Backend backend) {
    Scene dashes =
        Scene.empty(Kind.LINE)
            .with(Shapes.line(new Vector2(0, 0), new Vector2(3, 3)), 100)
            .with(Shapes.line(new Vector2(7, 7), new Vector2(10, 10)), 100)
            .withClutter(30);
    assertFinds(fitter(backend, Kind.LINE).separatePieces(true), dashes);
  }

  @OnEveryEngineAndKind
  void fittersPointsAndResultsSurviveSerialization(Backend backend, Kind kind) throws Exception {
    var fitter = fitter(backend, kind).seed(5).maxInstances(2);
    var points = kind.scene(1).points();
    assertThat(copy(copy(fitter).fit(copy(points)))).isEqualTo(fitter.fit(points));
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}

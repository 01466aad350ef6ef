package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.progx.crosscheck.Backends.fitter;
import static org.progx.crosscheck.Contract.assertFinds;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.progx.Backend;
import org.progx.Homography;
import org.progx.Matrix3;
import org.progx.Model;
import org.progx.Segmentation;
import org.progx.Termination;
import org.progx.Vector3;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;
import org.progx.crosscheck.scenes.Shapes;
import org.progx.crosscheck.scenes.Structure;
import org.progx.crosscheck.scenes.Views;

class DegenerateInputTest {
  @OnEveryEngineAndKind
  void fewerRowsThanDetermineAModelGiveNothing(Backend backend, Kind kind) {
    for (int rows = 0; rows < kind.determiningRows(); rows++) {
      Segmentation<Model> result = Contract.fit(fitter(backend, kind), kind.scene(1).first(rows));
      assertThat(result.instances()).isEmpty();
      assertThat(result.termination()).as("%d rows", rows).isEqualTo(Termination.TOO_FEW_POINTS);
    }
  }

  @OnEveryEngineAndKind
  void justOverASampleOfOneStructureGivesItOrNothing(Backend backend, Kind kind) {
    for (int extra = 0; extra <= 4; extra++) {
      Scene scene = kind.scene(1).first(kind.determiningRows() + extra);
      assertThat(Contract.fit(fitter(backend, kind), scene).instances()).hasSizeLessThan(2);
    }
  }

  @OnEveryEngineAndKind
  void identicalRowsAreTooFewPoints(Backend backend, Kind kind) {
    Segmentation<Model> result =
        Contract.fit(fitter(backend, kind), kind.scene(1).first(1).repeated(500));
    assertThat(result.instances()).isEmpty();
    assertThat(result.termination()).isEqualTo(Termination.TOO_FEW_POINTS);
  }

  @OnEveryEngineAndKind
  void duplicatesShareTheirLabel(Backend backend, Kind kind) {
    Scene scene = kind.scene(1);
    int[] labels = assertFinds(fitter(backend, kind), scene.repeated(7)).labels();
    assertThat(labels).endsWith(Arrays.copyOf(labels, scene.size()));
  }

  @OnEveryEngineAndKind
  void repeatingClutterDoesNotMakeItAStructure(Backend backend, Kind kind) {
    Scene scene = Scene.empty(kind).withClutter(20).repeated(50);
    assertThat(Contract.fit(fitter(backend, kind), scene).instances()).isEmpty();
  }

  @OnEveryEngineAndKind
  void collinearRowsAreALineAndNothingElse(Backend backend, Kind kind) {
    double[][] ends = kind.scene(1).first(2).values();
    Structure between =
        random -> {
          double share = random.nextDouble();
          double[] row = new double[ends[0].length];
          Arrays.setAll(row, i -> ends[0][i] + share * (ends[1][i] - ends[0][i]));
          return row;
        };
    Scene scene = Scene.empty(kind, 1, 0).with(between, 200);
    Segmentation<Model> result = Contract.fit(fitter(backend, kind), scene);
    switch (kind) {
      case LINE -> Contract.assertFound(result, scene);
      // Such rows are a motion of rank 1, and segments whose lines nearly meet.
      case MOTION, VANISHING_POINT ->
          assertThat(result.termination()).isIn(Termination.CONVERGED, Termination.DEGENERATE);
      default -> {
        assertThat(result.instances()).isEmpty();
        assertThat(result.termination()).isEqualTo(Termination.DEGENERATE);
      }
    }
  }

  @OnEveryEngine
  void coplanarPointsAreAPlaneAndNothingElse(Backend backend) {
    for (Vector3 normal : List.of(new Vector3(0, 0, 1), new Vector3(1, 2, 3))) {
      Scene scene = Scene.empty(Kind.PLANE, 1, 0).with(Shapes.plane(normal, normal, 5), 500);
      assertThat(assertFinds(fitter(backend, Kind.PLANE), scene).outliers()).isEmpty();
      assertThat(Contract.fit(fitter(backend, Kind.SPHERE, Kind.CYLINDER), scene).instances())
          .isEmpty();
    }
  }

  @OnEveryEngineAndKind
  void noiseFreeStructuresAreFoundExactly(Backend backend, Kind kind) {
    Scene scene = kind.scene(1, 0).without(0);
    double[] residuals = assertFinds(fitter(backend, kind), scene).residuals();
    assertThat(Arrays.stream(residuals).max().orElseThrow()).isLessThan(kind.noise() / 20);
  }

  @OnEveryEngineAndKind
  void noiseFreeStructuresAreFoundInClutter(Backend backend, Kind kind) {
    assertFinds(fitter(backend, kind), kind.scene(1, 0));
  }

  @OnEveryEngineAndKind
  void coordinatesRoundedToIntegersDoNotSplitAStructure(Backend backend, Kind kind) {
    assertFinds(fitter(backend, kind), kind.scene(1, 0).scaled(0.5 / kind.noise()).rounded());
  }

  @OnEveryEngine
  void aFloorAndAWallOfVoxelsAreTwoPlanes(Backend backend) {
    AtomicInteger cell = new AtomicInteger();
    Scene scene =
        Scene.empty(Kind.PLANE, 1, 0)
            .with(
                random -> new double[] {1 + cell.get() % 20, cell.getAndIncrement() / 20 % 20, 0},
                400)
            .with(
                random -> new double[] {0, cell.get() % 20, 1 + cell.getAndIncrement() / 20 % 20},
                400);
    assertThat(assertFinds(fitter(backend, Kind.PLANE), scene).outliers()).isEmpty();
  }

  @OnEveryEngine
  void findsAHomographyWhoseLastEntryIsZero(Backend backend) {
    Homography truth = new Homography(Matrix3.of(1, 0, 100, 0, 1, 50, 0.001, 0.001, 0));
    Scene scene =
        Scene.empty(Kind.HOMOGRAPHY).with(Views.mapped(truth, 300, 640), 150).withClutter(30);
    Matrix3 found =
        assertFinds(fitter(backend, Kind.HOMOGRAPHY), scene)
            .instances(Homography.class)
            .get(0)
            .model()
            .matrix();
    assertThat(found.get(2, 2) / found.get(0, 0)).isCloseTo(0, within(0.05));
  }
}

package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.progx.Backend;
import org.progx.Cylinder;
import org.progx.Instance;
import org.progx.Line;
import org.progx.Model;
import org.progx.Plane;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Termination;
import org.progx.Vector2;
import org.progx.crosscheck.scenes.DenseScene;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;
import org.progx.crosscheck.scenes.Shapes;
import org.progx.measure.Misclassification;

/** Scans and edge pixels, with no options. */
class DenseDataTest {
  static Stream<Arguments> scenesOnEveryEngine() {
    return Backends.all().stream()
        .flatMap(backend -> Stream.of(DenseScene.values()).map(scene -> arguments(backend, scene)));
  }

  @ParameterizedTest
  @MethodSource("scenesOnEveryEngine")
  void findsEveryStructureWholeAndNothingElse(Backend backend, DenseScene dense) {
    Contract.assertFinds(fitter(backend, dense), dense.scene());
  }

  @OnEveryEngine
  void flatThingsAreNoCylindersAndPipesAre(Backend backend) {
    for (DenseScene flat :
        List.of(DenseScene.WARPED_TABLE, DenseScene.BUSHES_BY_A_ROAD, DenseScene.GRIDDED_CUBE)) {
      assertThat(fit(backend, flat).instances(Cylinder.class)).as("%s", flat).isEmpty();
    }
    assertThat(fit(backend, DenseScene.PIPE_RACKS).instances(Cylinder.class)).hasSize(24);
  }

  @OnEveryEngine
  void aGriddedCubeOfAnySizeIsSixPlanesAndNoBall(Backend backend) {
    for (int side = 9; side < 29; side++) {
      List<double[]> xyz = new ArrayList<>();
      for (int cell = 0; cell < side * side * side; cell++) {
        int[] at = {cell % side, cell / side % side, cell / side / side};
        int last = side - 1;
        if (IntStream.of(at).anyMatch(c -> c == 0 || c == last)) {
          xyz.add(IntStream.of(at).asDoubleStream().toArray());
        }
      }
      Points3 cube = Points3.of(xyz.toArray(double[][]::new));
      assertThat(Backends.fitter(backend, Kind.PLANE, Kind.SPHERE).fit(cube).instances())
          .as("side %d", side)
          .hasSize(6)
          .allMatch(face -> face.model() instanceof Plane);
    }
  }

  @OnEveryEngine
  void aThresholdMakesOneThingOfWhatLiesWithinIt(Backend backend) {
    Contract.assertFinds(
        fitter(backend, DenseScene.WARPED_TABLE).threshold(0.009), DenseScene.WARPED_TABLE.scene());
    Scene step = DenseScene.LOW_STEP.scene();
    assertThat(Contract.fit(fitter(backend, DenseScene.LOW_STEP).threshold(0.02), step).instances())
        .hasSize(1);
    Contract.assertFinds(fitter(backend, DenseScene.LOW_STEP).threshold(0.005), step);
  }

  @OnEveryEngine
  void anotherSeedOrOrderOfRowsChangesNoLabel(Backend backend) {
    Scene scene = DenseScene.BUSHES_BY_A_ROAD.scene();
    var fitter = fitter(backend, DenseScene.BUSHES_BY_A_ROAD);
    int[] labels = fitter.fit(scene.points()).labels();
    List<Scene.Row> backwards = new ArrayList<>(scene.rows());
    Collections.reverse(backwards);
    Segmentation<Model> other =
        fitter.seed(9).fit(new Scene(scene.kind(), 0, 0, backwards).points());
    assertThat(
            IntStream.range(0, labels.length)
                .map(row -> other.label(labels.length - 1 - row))
                .toArray())
        .isEqualTo(labels);
  }

  @OnEveryEngine
  void circlesThatCrossInClutterLeaveNoArcAsAnInstance(Backend backend) {
    Random random = new Random(1);
    for (int seed = 0; seed < 20; seed++) {
      Scene scene = Scene.empty(Kind.CIRCLE, seed, 0.01);
      for (int k = 0; k < 3; k++) {
        Vector2 center = new Vector2(random.nextDouble(3, 7), random.nextDouble(3, 7));
        scene = scene.with(Shapes.circle(center, 1.2 + 0.6 * k), 300);
      }
      assertThat(
              Contract.fit(Backends.fitter(backend, Kind.CIRCLE), scene.withClutter(900))
                  .instances())
          .as("seed %d", seed)
          .hasSize(3);
    }
  }

  @OnEveryEngine
  void faintLinesThatCrossInHeavyClutterDoNotFailOneAnother(Backend backend) {
    int found = 0;
    for (int seed = 0; seed < 10; seed++) {
      Scene star = Scene.empty(Kind.LINE, seed, 0.04);
      for (int k = 0; k < 11; k++) {
        star =
            star.with(
                Shapes.line(onRim(2 * Math.PI * k / 11), onRim(2 * Math.PI * (k + 4) / 11)), 50);
      }
      Scene scene = star.withClutter(1300);
      int[] labels = Backends.fitter(backend, Kind.LINE).fit(scene.points()).labels();
      found +=
          11
              - Misclassification.of(
                      scene.rows().stream().mapToInt(Scene.Row::label).toArray(), labels)
                  .missed();
    }
    assertThat(found).isGreaterThan(95);
  }

  private static Vector2 onRim(double angle) {
    return new Vector2(5 + 5 * Math.cos(angle), 5 + 5 * Math.sin(angle));
  }

  @OnEveryEngine
  void aFewPointsBeyondAGapBelongToTheirLine(Backend backend) {
    Scene scene =
        Scene.empty(Kind.LINE)
            .with(Shapes.line(new Vector2(0, 0), new Vector2(4, 2)), 60)
            .with(Shapes.line(new Vector2(5, 2.5), new Vector2(5.4, 2.7)), 5);
    assertThat(Contract.fit(Backends.fitter(backend, Kind.LINE), scene).labels()).containsOnly(1);
  }

  @OnEveryEngine
  void eightBlobsGiveFewerThanOneLineInFourScenes(Backend backend) {
    Random random = new Random(1);
    int lines = 0;
    for (int scene = 0; scene < 100; scene++) {
      List<double[]> xy = new ArrayList<>();
      for (int blob = 0; blob < 8; blob++) {
        double x = random.nextDouble(80),
            y = random.nextDouble(80),
            size = random.nextDouble(1.5, 4);
        for (int i = 0; i < 150; i++) {
          xy.add(new double[] {random.nextGaussian(x, size), random.nextGaussian(y, size)});
        }
      }
      Points2 points = Points2.of(xy.toArray(double[][]::new));
      lines += Backends.fitter(backend, Kind.LINE).fit(points).instances().size();
    }
    assertThat(lines).isLessThan(25);
  }

  @OnEveryEngine
  void aDeskEndsWhereItsPointsDo(Backend backend) {
    Instance<Model> desk = fit(backend, DenseScene.DESK_AND_HEAP).instances().get(1);
    assertThat(desk.outline()).isNotEmpty().allMatch(corner -> Math.abs(corner.x() - 1.5) < 0.55);
  }

  @OnEveryEngine
  void aWallDoesNotEndOnAStray(Backend backend) {
    assertThat(fit(backend, DenseScene.WALLS_AND_STRAYS).instances(Line.class))
        .hasSize(2)
        .allMatch(wall -> wall.model().length() < 3.1);
  }

  @OnEveryEngine
  void aLimitTooShortForASurveySaysSo(Backend backend) {
    Scene town = DenseScene.TOWN.scene();
    var hurried = fitter(backend, DenseScene.TOWN).timeLimit(Duration.ofNanos(900L * town.size()));
    assertThat(Contract.fit(hurried, town).termination()).isEqualTo(Termination.TIME_LIMIT);
  }

  @OnEveryEngine
  void aLimitThatIsNotReachedAndAListenerChangeNothing(Backend backend) {
    PointSet town = DenseScene.TOWN.scene().points();
    var fitter = fitter(backend, DenseScene.TOWN);
    List<Integer> counts = new ArrayList<>();
    Segmentation<Model> watched =
        fitter
            .timeLimit(Duration.ofHours(1))
            .fit(town, snapshot -> counts.add(snapshot.instances().size()));
    assertThat(watched).isEqualTo(fitter.fit(town));
    assertThat(counts).startsWith(1).endsWith(watched.instances().size());
  }

  @OnEveryEngine
  void aFitThatIsStoppedBeforeItsSurveyKeepsWhatASampleShowed(Backend backend) {
    Scene town = DenseScene.TOWN.scene();
    Segmentation<Model> stopped =
        fitter(backend, DenseScene.TOWN).fit(town.points(), snapshot -> snapshot.stop());
    Contract.assertConsistent(stopped, town);
    assertThat(stopped.termination()).isEqualTo(Termination.CANCELLED);
    assertThat(stopped.instances())
        .singleElement()
        .matches(ground -> Contract.structureOf(ground, town) == 1);
  }

  private static Segmentation<Model> fit(Backend backend, DenseScene dense) {
    return fitter(backend, dense).fit(dense.scene().points());
  }

  private static ProgressiveX<PointSet, Model> fitter(Backend backend, DenseScene dense) {
    return Backends.fitter(backend, dense.kinds().toArray(Kind[]::new));
  }
}

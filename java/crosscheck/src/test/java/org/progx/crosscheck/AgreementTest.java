package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.progx.Backend;
import org.progx.Energy;
import org.progx.Instance;
import org.progx.Model;
import org.progx.Motion;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Vector3;
import org.progx.crosscheck.scenes.DenseScene;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;
import org.progx.crosscheck.scenes.Shapes;

/** Whole fits, engine against engine: the same seed gives the same answer. */
class AgreementTest {
  private static final int SEEDS = 3;

  /** In pixels. Motions alone use each engine's own matrix library, so their last bits differ. */
  private static final double MOTION_TOLERANCE = 1e-5;

  /** Sets an option, given the scene's noise. */
  private interface Option
      extends BiFunction<ProgressiveX<PointSet, Model>, Double, ProgressiveX<PointSet, Model>> {}

  static Stream<Arguments> kindsWithOptions() {
    List<Named<Option>> options =
        List.of(
            named("threshold", (fitter, noise) -> fitter.threshold(2.5 * noise)),
            named("limits", (fitter, noise) -> fitter.minSupport(40).maxInstances(2)),
            named("no edges", (fitter, noise) -> fitter.spatialCoherence(0).confidence(0.99)),
            named("pieces", (fitter, noise) -> fitter.spatialCoherence(3).separatePieces(true)),
            named(
                "the paper's energy",
                (fitter, noise) ->
                    fitter.threshold(4 * noise).energy(Energy.truncatedQuadratic(0.1, 10))));
    return Stream.of(Kind.values())
        .flatMap(kind -> options.stream().map(option -> arguments(kind, option)));
  }

  static List<List<Kind>> mixes() {
    return List.of(
        List.of(Kind.CIRCLE, Kind.LINE),
        List.of(Kind.PLANE, Kind.SPHERE),
        List.of(Kind.CYLINDER, Kind.PLANE),
        List.of(Kind.SPHERE, Kind.CYLINDER),
        List.of(Kind.PLANE, Kind.SPHERE, Kind.CYLINDER),
        List.of(Kind.FUNDAMENTAL, Kind.HOMOGRAPHY));
  }

  @ParameterizedTest
  @EnumSource
  void everyClassGivesTheSameAnswerAtEverySeed(Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      PointSet points = kind.scene(seed, (1 + seed) * kind.noise()).points();
      assertAgree(fitter(kind).seed(-seed), fitter -> fitter.fit(points));
    }
  }

  @ParameterizedTest
  @MethodSource("kindsWithOptions")
  void everyOptionGivesTheSameAnswer(Kind kind, Option option) {
    PointSet points = kind.scene(7).points();
    assertAgree(option.apply(fitter(kind), kind.noise()), fitter -> fitter.fit(points));
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void everyMixGivesTheSameAnswer(List<Kind> kinds) {
    List<Scene.Row> rows = new ArrayList<>();
    kinds.forEach(kind -> rows.addAll(kind.scene(rows.size()).without(3).rows()));
    PointSet points = new Scene(kinds.get(0), 0, 0, rows).points();
    for (int seed = 0; seed < SEEDS; seed++) {
      assertAgree(fitter(kinds.toArray(Kind[]::new)).seed(seed), fitter -> fitter.fit(points));
    }
  }

  @ParameterizedTest
  @EnumSource
  void gridsDuplicatesAndBadRowsGiveTheSameAnswer(Kind kind) {
    Scene grid = kind.scene(4).scaled(0.5 / kind.noise()).rounded();
    PointSet points = grid.repeated(2).afterRowsOf(Double.NaN, 1e30).points();
    assertAgree(fitter(kind), fitter -> fitter.fit(points));
  }

  @ParameterizedTest
  @EnumSource
  void aWarmStartGivesTheSameAnswer(Kind kind) {
    Scene scene = kind.scene(5);
    Segmentation<Model> earlier = fitter(kind).fit(scene.without(2).points());
    assertAgree(fitter(kind), fitter -> fitter.fitFrom(earlier, scene.without(3).points()));
  }

  @ParameterizedTest
  @EnumSource
  void everyDenseSceneGivesTheSameAnswer(DenseScene dense) {
    PointSet points = dense.scene().points();
    assertAgree(fitter(dense.kinds().toArray(Kind[]::new)), fitter -> fitter.fit(points));
  }

  @Test
  void everySnapshotIsTheSame() {
    PointSet points = Kind.HOMOGRAPHY.scene(6).points();
    List<Segmentation<Model>> natives = new ArrayList<>();
    List<Segmentation<Model>> javas = new ArrayList<>();
    fitter(Kind.HOMOGRAPHY).fit(points, natives::add);
    fitter(Kind.HOMOGRAPHY).backend(Backend.JAVA).fit(points, javas::add);
    assertThat(javas).hasSameSizeAs(natives).hasSizeGreaterThan(1);
    for (int i = 0; i < natives.size(); i++) {
      assertSame(javas.get(i), natives.get(i));
    }
  }

  /** Its small ball is too thin in the first sample, and is found in a later one. */
  @Test
  void aLargeInputGivesTheSameAnswerOnAnyNumberOfThreads() {
    PointSet points =
        Scene.empty(Kind.PLANE)
            .with(Shapes.plane(new Vector3(5, 5, 0), new Vector3(0, 0, 1), 10), 30_000)
            .with(Shapes.cylinder(new Vector3(3, 3, 3), new Vector3(0, 1, 4), 0.5, 5), 8_000)
            .with(Shapes.sphere(new Vector3(7, 7, 5), 0.2), 100)
            .withClutter(6_000)
            .points();
    ProgressiveX<PointSet, Model> mix = fitter(Kind.PLANE, Kind.SPHERE, Kind.CYLINDER);
    for (ProgressiveX<PointSet, Model> fitter : List.of(mix, mix.separatePieces(true))) {
      Segmentation<Model> expected = fitter.threads(5).fit(points);
      assertThat(expected.instances()).hasSizeGreaterThanOrEqualTo(3);
      for (int threads : new int[] {1, 3, 6}) {
        assertSame(fitter.backend(Backend.JAVA).threads(threads).fit(points), expected);
      }
    }
  }

  private static ProgressiveX<PointSet, Model> fitter(Kind... kinds) {
    return Backends.fitter(Backend.NATIVE, kinds);
  }

  private static void assertAgree(
      ProgressiveX<PointSet, Model> fitter,
      Function<ProgressiveX<PointSet, Model>, Segmentation<Model>> fit) {
    Segmentation<Model> expected = fit.apply(fitter);
    assertThat(expected.instances()).isNotEmpty();
    assertSame(fit.apply(fitter.backend(Backend.JAVA)), expected);
  }

  private static void assertSame(Segmentation<Model> actual, Segmentation<Model> expected) {
    assertThat(List.of(actual.backend(), expected.backend()))
        .containsExactly(Backend.JAVA, Backend.NATIVE);
    assertThat(actual.labels()).isEqualTo(expected.labels());
    assertThat(actual.termination()).isEqualTo(expected.termination());
    assertThat(actual.unseenSupport()).isEqualTo(expected.unseenSupport());
    assertThat(actual.skippedRows()).isEqualTo(expected.skippedRows());
    assertThat(each(actual, Instance::previousLabel))
        .isEqualTo(each(expected, Instance::previousLabel));
    if (expected.instances(Motion.class).isEmpty()) {
      assertThat(each(actual, Instance::model)).isEqualTo(each(expected, Instance::model));
      assertThat(each(actual, Instance::noise)).isEqualTo(each(expected, Instance::noise));
      assertThat(actual.residuals()).isEqualTo(expected.residuals());
    } else {
      assertThat(compressed(actual.residuals()))
          .containsExactly(compressed(expected.residuals()), within(MOTION_TOLERANCE));
    }
  }

  /** Makes a tolerance absolute for small residuals, and relative for large ones. */
  private static double[] compressed(double[] residuals) {
    return Arrays.stream(residuals).map(Math::log1p).toArray();
  }

  private static List<Object> each(
      Segmentation<Model> result, Function<Instance<Model>, Object> property) {
    return result.instances().stream().map(property).toList();
  }
}

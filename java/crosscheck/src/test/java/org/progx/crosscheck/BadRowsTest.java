package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.progx.crosscheck.Backends.fitter;
import static org.progx.crosscheck.Backends.on;
import static org.progx.crosscheck.Contract.assertFinds;

import java.util.Arrays;
import java.util.Random;
import org.progx.Backend;
import org.progx.Model;
import org.progx.Models;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Termination;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;

class BadRowsTest {
  @OnEveryEngineAndKind
  void skipsAndCountsRowsThatAreNotFinite(Backend backend, Kind kind) {
    Scene clean = kind.scene(1);
    Scene holed = clean.afterRowsOf(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    Segmentation<Model> result = Contract.fit(fitter(backend, kind), holed);
    assertThat(result.skippedRows()).isEqualTo(3);
    assertThat(result.labels())
        .startsWith(0, 0, 0)
        .endsWith(fitter(backend, kind).fit(clean.points()).labels());
    assertThat(result.residual(0)).isNaN();
  }

  @OnEveryEngineAndKind
  void oneInfiniteCoordinateSpoilsOnlyItsRow(Backend backend, Kind kind) {
    Scene scene = kind.scene(1).mapped(values -> values);
    scene.rows().get(0).values()[1] = Double.POSITIVE_INFINITY;
    Segmentation<Model> result = assertFinds(fitter(backend, kind), scene);
    assertThat(result.skippedRows()).isEqualTo(1);
    assertThat(result.label(0)).isZero();
  }

  @OnEveryEngineAndKind
  void saysSoWhenNoRowIsFinite(Backend backend, Kind kind) {
    Scene scene = kind.scene(1).afterRowsOf(Double.NaN).first(1).repeated(50);
    Segmentation<Model> result = Contract.fit(fitter(backend, kind), scene);
    assertThat(result.termination()).isEqualTo(Termination.TOO_FEW_POINTS);
    assertThat(result.skippedRows()).isEqualTo(50);
  }

  @OnEveryEngineAndKind
  void wildSentinelsSpoilNothing(Backend backend, Kind kind) {
    Scene scene = kind.scene(1).afterRowsOf(1e30, -1e30, 1e30, Double.MAX_VALUE, -9.99e8);
    Segmentation<Model> result = assertFinds(fitter(backend, kind), scene);
    assertThat(result.labels()).startsWith(0, 0, 0, 0, 0);
    assertThat(result.skippedRows()).isZero();
  }

  @OnEveryEngine
  void tracksWithGapsAreLabeledLikeWholeOnes(Backend backend) {
    Random random = new Random(1);
    Scene scene =
        Kind.MOTION
            .scene(1)
            .mapped(
                track -> {
                  int hidden = 2 * random.nextInt(4);
                  int first = random.nextBoolean() ? 0 : track.length - hidden;
                  Arrays.fill(track, first, first + hidden, Double.NaN);
                  return track;
                });
    assertThat(assertFinds(fitter(backend, Kind.MOTION), scene).skippedRows()).isZero();
  }

  @OnEveryEngine
  void missingNormalsCostNoRows(Backend backend) {
    Scene scene = Kind.SPHERE.scene(1);
    Points3 points = Points3.of(scene.values());
    for (double missing : new double[] {0, Double.NaN}) {
      double[] normals = new double[3 * scene.size()];
      Arrays.fill(normals, missing);
      Contract.assertFound(fitter(backend, Kind.SPHERE).fit(points.withNormals(normals)), scene);
    }
  }

  @OnEveryEngine
  void changingTheArrayDuringAFitChangesNothing(Backend backend) {
    double[] xy = Kind.LINE.scene(1).points().toArray();
    var fitter = on(backend, ProgressiveX.of(Models.line()));
    var undisturbed = fitter.fit(Points2.of(xy));
    assertThat(fitter.fit(Points2.of(xy), snapshot -> Arrays.fill(xy, Double.NaN)))
        .isEqualTo(undisturbed);
    assertThat(xy[0]).isNaN();
  }
}

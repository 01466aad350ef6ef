package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.progx.crosscheck.Backends.fitter;
import static org.progx.crosscheck.Contract.assertFinds;

import java.util.Random;
import java.util.stream.IntStream;
import org.progx.Backend;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;
import org.progx.crosscheck.scenes.Shapes;

/** The number of instances comes from the data alone, be it none or many. */
class ChanceTest {
  @OnEveryEngineAndKind
  void returnsNothingOnUniformNoiseInNineteenRunsOfTwenty(Backend backend, Kind kind) {
    int[] sizes =
        IntStream.range(0, 20).map(run -> run == 0 ? 10_000 : run % 2 == 0 ? 100 : 1000).toArray();
    IntStream fooled =
        IntStream.range(0, sizes.length)
            .filter(
                run -> {
                  Scene noise = Scene.empty(kind, run, kind.noise()).withClutter(sizes[run]);
                  return !fitter(backend, kind).seed(run).fit(noise.points()).instances().isEmpty();
                });
    assertThat(fooled.mapToObj(run -> "run " + run + " of " + sizes[run] + " rows"))
        .hasSizeLessThanOrEqualTo(1);
  }

  @OnEveryEngine
  void findsSixtyLines(Backend backend) {
    Random random = new Random(1);
    Scene scene = Scene.empty(Kind.LINE);
    for (int k = 0; k < 60; k++) {
      Vector2 center = new Vector2(k % 8, k / 8 % 8).times(4);
      Vector2 half =
          new Vector2(random.nextGaussian(), random.nextGaussian()).normalized().times(1.5);
      scene = scene.with(Shapes.line(center.minus(half), center.plus(half)), 50);
    }
    assertFinds(fitter(backend, Kind.LINE), scene);
  }

  @OnEveryEngine
  void findsSixtyPlanes(Backend backend) {
    Random random = new Random(1);
    Scene scene = Scene.empty(Kind.PLANE);
    for (int k = 0; k < 60; k++) {
      Vector3 center = new Vector3(k % 4, k / 4 % 4, k / 16 % 4).times(5);
      scene = scene.with(Shapes.plane(center, Shapes.direction(random), 2.5), 120);
    }
    assertFinds(fitter(backend, Kind.PLANE), scene);
  }
}

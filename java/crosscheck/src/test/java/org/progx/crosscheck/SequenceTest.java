package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.progx.crosscheck.Backends.fitter;
import static org.progx.crosscheck.Backends.on;
import static org.progx.crosscheck.Contract.structureOf;

import org.progx.Backend;
import org.progx.Instance;
import org.progx.Model;
import org.progx.Models;
import org.progx.Points2;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Vector3;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;

class SequenceTest {
  @OnEveryEngineAndKind
  void followsStructuresThatMoveSlowly(Backend backend, Kind kind) {
    var fitter = fitter(backend, kind);
    Scene before = kind.scene(1);
    Segmentation<Model> previous = fitter.fit(before.points());
    for (int frame = 0; frame < 4; frame++) {
      Scene now = next(before);
      Segmentation<Model> result = fitter.fitFrom(previous, now.points());
      Contract.assertFound(result, now);
      for (Instance<Model> found : result.instances()) {
        assertThat(found.previousLabel()).as("the past of %s", found).isPositive();
        assertThat(structureOf(previous.instances().get(found.previousLabel() - 1), before))
            .isEqualTo(structureOf(found, now));
      }
      previous = result;
      before = now;
    }
  }

  @OnEveryEngineAndKind
  void noticesStructuresThatAppearAndVanish(Backend backend, Kind kind) {
    var fitter = fitter(backend, kind);
    Scene now = next(kind.scene(1)).without(1);
    Segmentation<Model> result =
        fitter.fitFrom(fitter.fit(kind.scene(1).without(3).points()), now.points());
    Contract.assertFound(result, now);
    assertThat(result.instances())
        .allMatch(found -> (found.previousLabel() == 0) == (structureOf(found, now) == 3));
  }

  @OnEveryEngineAndKind
  void recoversFromACutToAnotherScene(Backend backend, Kind kind) {
    var fitter = fitter(backend, kind);
    Scene now = kind.scene(2);
    Contract.assertFound(fitter.fitFrom(fitter.fit(kind.scene(1).points()), now.points()), now);
  }

  @OnEveryEngine
  void anEmptyPreviousResultIsAFreshStart(Backend backend) {
    var fitter = fitter(backend, Kind.LINE);
    var points = Kind.LINE.scene(1).points();
    Segmentation<Model> nothing = fitter.fit(Scene.empty(Kind.LINE).points());
    assertThat(fitter.fitFrom(nothing, points)).isEqualTo(fitter.fit(points));
  }

  @OnEveryEngine
  void previousInstancesObeyThisFittersLimitsAndBounds(Backend backend) {
    Points2 points = Points2.of(Kind.CIRCLE.scene(1).values());
    var circles = on(backend, ProgressiveX.of(Models.circle()));
    var previous = circles.fit(points);
    assertThat(circles.maxInstances(1).fitFrom(previous, points).instances()).hasSize(1);
    var tiny = on(backend, ProgressiveX.of(Models.circle().radiusBetween(0.1, 0.5)));
    assertThat(tiny.fitFrom(previous, points).instances())
        .allMatch(found -> found.model().radius() <= 0.5);
  }

  /** Everything moves by about its noise. A pose's object is in other units than its noise. */
  private static Scene next(Scene scene) {
    double step = scene.kind() == Kind.POSE ? 0.005 : scene.noise();
    return scene.translated(new Vector3(step, step, step)).shuffled();
  }
}

package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.progx.crosscheck.Backends.fitter;
import static org.progx.crosscheck.Contract.assertFinds;

import java.util.IdentityHashMap;
import org.progx.Backend;
import org.progx.Instance;
import org.progx.Model;
import org.progx.Segmentation;
import org.progx.Termination;
import org.progx.Vector3;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;
import org.progx.crosscheck.scenes.Shapes;

class InvarianceTest {
  @OnEveryEngineAndKind
  void findsEveryStructureAndItsNoiseWithNoOptions(Backend backend, Kind kind) {
    for (long seed = 1; seed <= 3; seed++) {
      Segmentation<Model> result = assertFinds(fitter(backend, kind), kind.scene(seed));
      assertThat(result.termination()).isEqualTo(Termination.CONVERGED);
      assertThat(result.backend()).isEqualTo(backend);
      assertThat(result.instances())
          .allSatisfy(found -> assertThat(found.noise() / kind.noise()).isBetween(1 / 3.0, 3.0));
    }
  }

  @OnEveryEngineAndKind
  void findsTheSameInMapCoordinates(Backend backend, Kind kind) {
    assertFinds(
        fitter(backend, kind), kind.scene(1).translated(new Vector3(500_000, 5_400_000, 300)));
  }

  @OnEveryEngineAndKind
  void findsTheSameInAnyUnit(Backend backend, Kind kind) {
    assertFinds(fitter(backend, kind), kind.scene(1).scaled(1e-6));
    assertFinds(fitter(backend, kind), kind.scene(1).scaled(1e6));
  }

  @OnEveryEngineAndKind
  void findsTheSameWhenRotated(Backend backend, Kind kind) {
    assertFinds(fitter(backend, kind), kind.scene(1).rotated(1));
  }

  @OnEveryEngineAndKind
  void givesEachRowTheSameLabelInAnyOrder(Backend backend, Kind kind) {
    Scene scene = kind.scene(1);
    Scene shuffled = scene.shuffled();
    Segmentation<Model> result = fitter(backend, kind).fit(scene.points());
    Segmentation<Model> other = fitter(backend, kind).fit(shuffled.points());
    IdentityHashMap<Scene.Row, Integer> labels = new IdentityHashMap<>();
    for (int i = 0; i < scene.size(); i++) {
      labels.put(scene.rows().get(i), result.label(i));
    }
    assertThat(other.labels()).isEqualTo(shuffled.rows().stream().mapToInt(labels::get).toArray());
    assertThat(other.instances().stream().map(Instance::model))
        .isEqualTo(result.instances().stream().map(Instance::model).toList());
  }

  @OnEveryEngine
  void givesOneAnswerOnAnyNumberOfThreads(Backend backend) {
    Scene scene = Kind.PLANE.scene(1).withClutter(30_000);
    Scene large = scene.with(Shapes.plane(new Vector3(5, 5, 9), new Vector3(0, 0, 1), 9), 30_000);
    var fitter = fitter(backend, Kind.PLANE);
    Segmentation<Model> alone = fitter.threads(1).fit(large.points());
    assertThat(alone.instances()).isNotEmpty();
    assertThat(fitter.threads(3).fit(large.points())).isEqualTo(alone);
  }
}

package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.progx.crosscheck.Backends.fitter;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.progx.Backend;
import org.progx.Model;
import org.progx.Segmentation;
import org.progx.Snapshot;
import org.progx.Termination;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;

class AnytimeTest {
  private static final Scene LINES = Kind.LINE.scene(1);

  @OnEveryEngineAndKind
  void snapshotsAreWholeResultsThatMayBeKeptAndChangeNothing(Backend backend, Kind kind) {
    Scene scene = kind.scene(1);
    List<Snapshot<Model>> snapshots = new ArrayList<>();
    Segmentation<Model> result = fitter(backend, kind).fit(scene.points(), snapshots::add);
    assertThat(result).isEqualTo(fitter(backend, kind).fit(scene.points()));
    assertThat(snapshots).isNotEmpty();
    for (Snapshot<Model> snapshot : snapshots) {
      Contract.assertConsistent(snapshot, scene);
      assertThat(snapshot.termination()).isEqualTo(Termination.RUNNING);
      assertThat(snapshot.instances()).allMatch(found -> Contract.structureOf(found, scene) > 0);
    }
  }

  @OnEveryEngineAndKind
  void aListenerCanStopTheFitAndKeepsWhatItSaw(Backend backend, Kind kind) {
    Scene scene = kind.scene(1);
    List<Snapshot<Model>> snapshots = new ArrayList<>();
    Segmentation<Model> result =
        fitter(backend, kind)
            .fit(
                scene.points(),
                snapshot -> {
                  snapshots.add(snapshot);
                  snapshot.stop();
                });
    Contract.assertConsistent(result, scene);
    assertThat(snapshots).hasSize(1);
    assertThat(result.termination()).isEqualTo(Termination.CANCELLED);
    assertThat(result.instances()).isNotEmpty().hasSameSizeAs(snapshots.get(0).instances());
  }

  @OnEveryEngine
  void aListenerMayItselfFit(Backend backend) {
    var fitter = fitter(backend, Kind.LINE);
    List<Segmentation<Model>> inner = new ArrayList<>();
    Segmentation<Model> outer =
        fitter.fit(LINES.points(), snapshot -> inner.add(fitter.fit(LINES.points())));
    assertThat(inner).containsOnly(outer);
  }

  @OnEveryEngineAndKind
  void aLimitTooShortForAnythingGivesAValidResult(Backend backend, Kind kind) {
    Segmentation<Model> result =
        Contract.fit(fitter(backend, kind).timeLimit(Duration.ofNanos(1)), kind.scene(1));
    assertThat(result.termination()).isEqualTo(Termination.TIME_LIMIT);
  }

  @OnEveryEngine
  void theTimeLimitCountsTheListenersTime(Backend backend) {
    Duration limit = Duration.ofMillis(100);
    Segmentation<Model> result =
        fitter(backend, Kind.LINE)
            .timeLimit(limit)
            .fit(LINES.points(), snapshot -> LockSupport.parkNanos(2 * limit.toNanos()));
    assertThat(result.termination()).isEqualTo(Termination.TIME_LIMIT);
  }

  @OnEveryEngine
  void theStagesTakeNoLongerThanTheCall(Backend backend) {
    Segmentation<Model> result = fitter(backend, Kind.LINE).fit(LINES.points());
    assertThat(result.stageTimes().values().stream().reduce(Duration.ZERO, Duration::plus))
        .isPositive()
        .isLessThanOrEqualTo(result.elapsed());
  }
}

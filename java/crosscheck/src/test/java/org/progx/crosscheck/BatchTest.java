package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.progx.crosscheck.Backends.fitter;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.progx.Backend;
import org.progx.Model;
import org.progx.Outcome;
import org.progx.PointSet;
import org.progx.crosscheck.scenes.Kind;

class BatchTest {
  private static final PointSet LINES = Kind.LINE.scene(1).points();

  @OnEveryEngine
  void givesTheAnswersOfSingleFitsInOrder(Backend backend) {
    var fitter = fitter(backend, Kind.LINE).threads(3);
    List<PointSet> scenes =
        LongStream.range(0, 30).mapToObj(seed -> Kind.LINE.scene(seed).points()).toList();
    var alone = scenes.stream().map(fitter::fit).toList();
    assertThat(fitter.fitAll(scenes).stream().map(Outcome::result)).isEqualTo(alone);
    assertThat(fitter.fitAll(scenes.stream()).map(Outcome::result)).isEqualTo(alone);
    assertThat(fitter.fitAll(List.of())).isEmpty();
  }

  @OnEveryEngine
  void aBadSceneFailsAlone(Backend backend) {
    IOException unreadable = new IOException("unreadable");
    List<Outcome<Model>> outcomes =
        fitter(backend, Kind.LINE)
            .fitAll(
                Stream.of("good", "bad", "good"),
                name -> {
                  if (name.equals("bad")) {
                    throw unreadable;
                  }
                  return LINES;
                })
            .toList();
    assertThat(outcomes)
        .extracting(outcome -> outcome.error().orElse(null))
        .containsExactly(null, unreadable, null);
    assertThat(outcomes).extracting(Outcome::index).containsExactly(0L, 1L, 2L);
    assertThatIllegalStateException().isThrownBy(outcomes.get(1)::result).withCause(unreadable);
  }

  @OnEveryEngine
  void scenesBeforeAFailureOfTheSourceAreStillDelivered(Backend backend) {
    List<Outcome<Model>> outcomes = new ArrayList<>();
    Stream<PointSet> scenes = Stream.of(0, 0, 1).map(List.of(LINES)::get);
    assertThatThrownBy(() -> fitter(backend, Kind.LINE).fitAll(scenes).forEach(outcomes::add))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(outcomes).hasSize(2).allMatch(outcome -> outcome.error().isEmpty());
  }

  @OnEveryEngine
  void readsAnEndlessStreamOnlyALittleAheadAndClosesIt(Backend backend) {
    AtomicInteger read = new AtomicInteger();
    AtomicBoolean closed = new AtomicBoolean();
    Stream<Integer> endless =
        Stream.generate(read::incrementAndGet).onClose(() -> closed.set(true));
    try (var outcomes = fitter(backend, Kind.LINE).threads(2).fitAll(endless, number -> LINES)) {
      assertThat(read).hasValue(0);
      assertThat(outcomes.limit(10).toList()).hasSize(10);
    }
    assertThat(read).hasValueBetween(10, 10 + 2 * 4);
    assertThat(closed).isTrue();
  }

  @OnEveryEngine
  void worksOnDaemonThreadsAtOnceAndLetsThemEnd(Backend backend) throws InterruptedException {
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    CyclicBarrier together = new CyclicBarrier(3);
    var outcomes =
        fitter(backend, Kind.LINE)
            .threads(3)
            .fitAll(
                Collections.nCopies(6, LINES).stream(),
                scene -> {
                  workers.add(Thread.currentThread());
                  together.await();
                  return scene;
                });
    assertThat(outcomes.map(Outcome::result)).hasSize(6);
    assertThat(workers).hasSize(3).allMatch(Thread::isDaemon);
    for (Thread worker : workers) {
      worker.join();
    }
  }

  @OnEveryEngine
  void anInterruptLeavesEverySceneOfAListAnOutcome(Backend backend) {
    var fitter = fitter(backend, Kind.LINE).threads(1);
    Thread.currentThread().interrupt();
    List<Outcome<Model>> outcomes = fitter.fitAll(Collections.nCopies(5000, LINES));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(outcomes).hasSize(5000);
    assertThat(outcomes.get(4999).error()).containsInstanceOf(CancellationException.class);
  }

  @OnEveryEngine
  void anInterruptEndsAnEndlessStream(Backend backend) {
    var outcomes = fitter(backend, Kind.LINE).fitAll(Stream.generate(() -> LINES));
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> outcomes.forEach(outcome -> Thread.currentThread().interrupt()));
    assertThat(Thread.interrupted()).isTrue();
  }
}

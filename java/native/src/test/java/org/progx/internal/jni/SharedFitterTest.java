package org.progx.internal.jni;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.progx.Backend;
import org.progx.Energy;
import org.progx.Line;
import org.progx.Points2;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Termination;

/** A fitter among a server's threads. */
@ExtendWith(NativeLibraryRequired.class)
@ParameterizedClass
@EnumSource(
    value = Backend.class,
    names = {"NATIVE", "JAVA"})
class SharedFitterTest {
  private static final int THREADS = 64;
  private static final int LINES = 8;
  private static final Points2 SCENE = LineScenes.points(LINES, 800, 1);

  @Parameter Backend backend;

  @Test
  void sixtyFourThreadsWithListenersGetTheAnswersTheyWouldGetAlone() throws Exception {
    ProgressiveX<Points2, Line> fitter = LineScenes.fitter(backend);
    CyclicBarrier allInsideAFit = new CyclicBarrier(THREADS);
    List<List<String>> alone = new ArrayList<>();
    List<Callable<List<String>>> together = new ArrayList<>();
    for (int seed = 0; seed < THREADS; seed++) {
      Points2 scene = LineScenes.points(2 + seed % 3, 150, seed);
      alone.add(history(fitter, scene, () -> 0));
      together.add(() -> history(fitter, scene, () -> allInsideAFit.await(1, TimeUnit.MINUTES)));
    }

    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    List<List<String>> shared = new ArrayList<>();
    for (Future<List<String>> history : threads.invokeAll(together)) {
      shared.add(history.get());
    }
    threads.shutdown();

    assertThat(shared).isEqualTo(alone).allMatch(history -> history.size() > 1);
  }

  @Test
  void aListenersExceptionComesBackAsItWasThrown() {
    UncheckedIOException thrown = new UncheckedIOException(new IOException("the disk is full"));

    assertThatThrownBy(
            () ->
                LineScenes.fitter(backend)
                    .fit(
                        SCENE,
                        snapshot -> {
                          throw thrown;
                        }))
        .isSameAs(thrown);
    assertThat(LineScenes.fitter(backend).fit(SCENE).instances()).hasSize(LINES);
  }

  @Test
  void anInterruptEndsTheFitWithTheAnswerSoFarAndStaysSet() {
    Thread caller = Thread.currentThread();
    List<Integer> seen = new ArrayList<>();

    Segmentation<Line> result =
        LineScenes.fitter(backend)
            .energy(Energy.truncatedQuadratic(0.1, 10)) // finds one line at a time
            .fit(
                SCENE,
                snapshot -> {
                  seen.add(snapshot.instances().size());
                  CompletableFuture.runAsync(caller::interrupt).join();
                });

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.termination()).isEqualTo(Termination.CANCELLED);
    assertThat(seen).containsExactly(result.instances().size());
    assertThat(result.instances()).hasSizeBetween(1, LINES - 1);
  }

  @Test
  void aListenerMayStartAnotherFit() {
    ProgressiveX<Points2, Line> fitter = LineScenes.fitter(backend);
    int[] alone = fitter.fit(SCENE).labels();

    Segmentation<Line> outer =
        fitter.fit(SCENE, snapshot -> assertThat(fitter.fit(SCENE).labels()).isEqualTo(alone));

    assertThat(outer.labels()).isEqualTo(alone);
  }

  @Test
  void aThreadWithASmallStackCanFit() throws Exception {
    FutureTask<Segmentation<Line>> fit =
        new FutureTask<>(() -> LineScenes.fitter(backend).fit(SCENE));

    new Thread(null, fit, "small stack", 256 << 10).start();

    assertThat(fit.get().instances()).hasSize(LINES);
  }

  /** Every snapshot and then the result. The first snapshot waits for {@code pause}. */
  private static List<String> history(
      ProgressiveX<Points2, Line> fitter, Points2 scene, Callable<Integer> pause) throws Exception {
    FutureTask<Integer> once = new FutureTask<>(pause);
    List<String> history = new ArrayList<>();
    history.add(
        describe(
            fitter.fit(
                scene,
                snapshot -> {
                  once.run();
                  history.add(describe(snapshot));
                })));
    once.get(0, TimeUnit.SECONDS);
    return history;
  }

  private static String describe(Segmentation<Line> lines) {
    return Arrays.toString(lines.labels()) + Arrays.toString(lines.residuals());
  }
}

package org.progx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.progx.internal.engine.Engine;
import org.progx.internal.engine.Result;

class EngineSelectionTest {
  private static final Engine SOUND = engineWithTolerance(1);

  private final AtomicInteger loads = new AtomicInteger();
  private final UnsatisfiedLinkError corrupt = new UnsatisfiedLinkError("invalid ELF header");

  @Test
  void takesANativeEngineThatPassesItsSelfTest() {
    EngineSelection selection = new EngineSelection(() -> SOUND, () -> "");
    assertThat(selection.resolve(Backend.AUTO)).isEqualTo(Backend.NATIVE);
    assertThat(selection.engine(Backend.NATIVE)).isSameAs(SOUND);
    assertThat(selection.obstacle()).isEmpty();
  }

  @Test
  void distrustsANativeEngineThatAnswersWrongly() {
    EngineSelection selection = new EngineSelection(() -> engineWithTolerance(0), () -> "");
    assertThat(selection.resolve(Backend.AUTO)).isEqualTo(Backend.JAVA);
    assertThat(selection.obstacle().orElseThrow()).contains("failed its self-test");
  }

  @Test
  void triesABrokenLibraryOnceAndKeepsTheReason() {
    EngineSelection selection = new EngineSelection(this::loadCorrupt, () -> "");
    assertThat(selection.resolve(Backend.AUTO)).isEqualTo(Backend.JAVA);
    assertThat(selection.obstacle()).contains("invalid ELF header");
    assertThatIllegalStateException()
        .isThrownBy(() -> selection.resolve(Backend.NATIVE))
        .withMessageContaining("invalid ELF header")
        .withCause(corrupt);
    assertThat(loads).hasValue(1);
  }

  @Test
  void thePropertyJavaKeepsNativeCodeFromLoading() {
    EngineSelection selection = new EngineSelection(this::loadCorrupt, () -> "java");
    assertThat(selection.resolve(Backend.AUTO)).isEqualTo(Backend.JAVA);
    assertThatIllegalStateException()
        .isThrownBy(() -> selection.resolve(Backend.NATIVE))
        .withMessageEndingWith("the system property progx.backend is java");
    assertThat(loads).hasValue(0);
  }

  @Test
  void thePropertyNativeForbidsTheFallback() {
    EngineSelection selection = new EngineSelection(this::loadCorrupt, () -> "NATIVE");
    assertThatIllegalStateException()
        .isThrownBy(() -> selection.resolve(Backend.AUTO))
        .withCause(corrupt);
    assertThat(selection.resolve(Backend.JAVA)).isEqualTo(Backend.JAVA);
  }

  @Test
  void aMisspeltPropertyIsAnError() {
    assertThatIllegalStateException()
        .isThrownBy(() -> new EngineSelection(() -> SOUND, () -> "fast").resolve(Backend.AUTO))
        .withMessage("the system property progx.backend must be auto, native or java, but is fast");
  }

  @Test
  void anInterruptIsHeldBackWhileTheLibraryLoads() {
    EngineSelection selection =
        new EngineSelection(
            () -> Thread.currentThread().isInterrupted() ? loadCorrupt() : SOUND, () -> "");
    Thread.currentThread().interrupt();
    Backend chosen = selection.resolve(Backend.AUTO);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(chosen).isEqualTo(Backend.NATIVE);
  }

  private Engine loadCorrupt() {
    loads.incrementAndGet();
    throw new ServiceConfigurationError("provider could not be instantiated", corrupt);
  }

  /** Knows the self-test's line, y = x / 2. */
  private static Engine engineWithTolerance(double tolerance) {
    return (request, observer) -> {
      double[] xy = request.input().coordinates();
      int[] labels =
          IntStream.range(0, request.input().count())
              .map(i -> Math.abs(xy[2 * i + 1] - xy[2 * i] / 2) < tolerance ? 1 : 0)
              .toArray();
      return new Result(List.of(), labels, new double[0], Termination.CONVERGED, 0, 0, new long[0]);
    };
  }
}

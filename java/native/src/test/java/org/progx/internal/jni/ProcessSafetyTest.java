package org.progx.internal.jni;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.progx.Backend;
import org.progx.Line;
import org.progx.Points2;
import org.progx.ProgressiveX;
import org.progx.Segmentation;

/** What a fit may do to the process around it, seen from outside that process. */
@ExtendWith(NativeLibraryRequired.class)
class ProcessSafetyTest {
  /** Under what the smallest allocation, of 32 bytes, would add if each fit leaked one. */
  private static final int FLAT_KILOBYTES = 2048;

  @TempDir Path root;

  @ParameterizedTest
  @EnumSource(names = {"NATIVE", "JAVA"})
  @EnabledOnOs(OS.LINUX)
  void residentMemoryIsFlatOverAHundredThousandFits(Backend backend) throws Exception {
    ChildJvm jvm = new ChildJvm(root).with("-Xms32m", "-Xmx32m", "-XX:+AlwaysPreTouch");

    assertThat(Long.parseLong(jvm.run(ManyFits.class, backend.name()))).isLessThan(FLAT_KILOBYTES);
  }

  @ParameterizedTest
  @EnumSource(names = {"NATIVE", "JAVA"})
  void checkedJniIsSilentAndNoThreadKeepsTheJvmAlive(Backend backend) throws Exception {
    assertThat(
            new ChildJvm(root).with("-Xcheck:jni").run(EveryCrossing.class, backend.name()).lines())
        .containsExactly(
            "20 lines", "20 followed", "listener's own", "CANCELLED", "TOO_FEW_POINTS");
  }

  /** The input is 80 MB, so the first limit stops its copy and the second stops the core. */
  @ParameterizedTest
  @ValueSource(ints = {32, 96})
  @EnabledOnOs(OS.LINUX)
  void runningOutOfNativeMemoryIsAnErrorThatTheJvmSurvives(int spareMegabytes) throws Exception {
    String printed =
        new ChildJvm(root)
            .with("-Xmx512m")
            .run(ShortOfMemory.class, String.valueOf(spareMegabytes));

    assertThat(printed)
        .contains("OutOfMemoryError", "native memory")
        .endsWith(EngineProbe.RAN_NATIVELY);
  }

  private static long kilobytes(String field) throws IOException {
    String line =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(each -> each.startsWith(field))
            .findFirst()
            .orElseThrow();
    return Long.parseLong(line.replaceAll("\\D", ""));
  }

  /** Prints the growth in resident kilobytes. */
  static final class ManyFits {
    public static void main(String[] args) throws IOException {
      ProgressiveX<Points2, Line> fitter =
          LineScenes.fitter(Backend.valueOf(args[0])).maxInstances(1);
      fit(fitter, 10_000);
      long before = kilobytes("VmRSS");
      fit(fitter, 100_000);
      System.out.println(kilobytes("VmRSS") - before);
    }

    private static void fit(ProgressiveX<Points2, Line> fitter, int times) {
      Points2 scene = LineScenes.points(1, 16, 1);
      Segmentation<Line> previous = fitter.fit(scene);
      for (int i = 0; i < times; i++) {
        previous = fitter.fitFrom(previous, scene, snapshot -> {});
      }
      if (previous.instances().size() != 1) {
        throw new AssertionError("the fits did no work: " + previous);
      }
    }
  }

  /** Takes every path between Java and the engine, on two threads, and then just returns. */
  static final class EveryCrossing {
    public static void main(String[] args) {
      ProgressiveX<Points2, Line> fitter = LineScenes.fitter(Backend.valueOf(args[0])).threads(2);
      Points2 scene = LineScenes.points(20, 40_000, 1);
      Segmentation<Line> first = fitter.fit(scene, snapshot -> {});
      System.out.println(first.instances().size() + " lines");
      long followed =
          fitter.fitFrom(first, scene).instances().stream()
              .filter(line -> line.previousLabel() > 0)
              .count();
      System.out.println(followed + " followed");
      try {
        fitter.fit(
            scene,
            snapshot -> {
              throw new IllegalStateException("listener's own");
            });
      } catch (IllegalStateException e) {
        System.out.println(e.getMessage());
      }
      System.out.println(fitter.fit(scene, snapshot -> snapshot.stop()).termination());
      System.out.println(fitter.fit(Points2.of(new double[0])).termination());
    }
  }

  /** Caps its own address space a given number of megabytes above what it uses, then fits. */
  static final class ShortOfMemory {
    public static void main(String[] args) throws IOException, InterruptedException {
      EngineProbe probe = new EngineProbe();
      probe.get();
      Points2 scene = LineScenes.points(2, 5_000_000, 1);
      // Starting a process adds a thread and its arena, so the second limit is the accurate one.
      limitAddressSpace(Long.MAX_VALUE);
      limitAddressSpace((kilobytes("VmSize") << 10) + (Long.parseLong(args[0]) << 20));
      try {
        LineScenes.fitter(Backend.NATIVE).threads(1).fit(scene);
      } catch (OutOfMemoryError e) {
        System.out.println(e);
      }
      System.out.println(probe.get());
    }

    private static void limitAddressSpace(long bytes) throws IOException, InterruptedException {
      new ProcessBuilder("prlimit", "--pid=" + ProcessHandle.current().pid(), "--as=" + bytes)
          .inheritIO()
          .start()
          .waitFor();
    }
  }
}

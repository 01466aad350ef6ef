package org.progx.opencv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LoadingTest {
  @TempDir private Path folder;

  /** Meant for a JVM that has none of the binaries on its class path. */
  static final class WithoutBinaries {
    private WithoutBinaries() {}

    public static void main(String[] arguments) {
      Path image = Path.of(arguments[0]);
      System.out.println(Images.isImage(image) + " " + Images.isVideo(image));
      try {
        Images.segments(image);
      } catch (IOException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void noFeatureMapsGtk() throws IOException {
    var image = Textures.patches(96, 64, 1);
    Path file = Textures.save(image, folder.resolve("a.png"));
    Images.matches(file, file);
    Images.segments(Textures.toMat(image));
    Images.tracks(Mp4Writer.write(List.of(image, image), 0, folder.resolve("a.mp4")), 0, 2);

    assertThat(Files.readString(Path.of("/proc/self/maps")))
        .contains("libopencv_java", "libavcodec")
        .doesNotContain("libgtk", "libgdk", "highgui", "libxcb", "libpulse");
  }

  @Test
  void onlyOpeningAFileNeedsTheBinariesAndTheirAbsenceIsExplained() throws IOException {
    List<String> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.matches(".*-linux-\\w+\\.jar"))
            .toList();
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, classPath),
                WithoutBinaries.class.getName(),
                Textures.save(Textures.patches(96, 64, 1), folder.resolve("a.png")).toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .startsWith("true false\nOpenCV's binaries for linux-")
        .contains("could not be loaded");
  }
}

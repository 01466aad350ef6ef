package org.progx.crosscheck;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.progx.crosscheck.scenes.Kind;
import org.progx.internal.models.ModelType;

/** Holds the sources of both engines to the plan in docs/architecture.md. */
class RoomsTest {
  static final Path CPP = Path.of("../../cpp/src");
  static final Path JAVA = Path.of("../core/src/main/java/org/progx/internal");

  /** Each may use those before it. The algebra under models serves all. */
  static final List<String> ROOMS =
      List.of(
          "parallel",
          "kernels",
          "graph",
          "scene",
          "models",
          "evidence",
          "search",
          "regions",
          "answer",
          "fit");

  private static final Pattern USE =
      Pattern.compile(
          "(?:#include \"|org\\.progx\\.internal\\.)(\\w+)[/.](?!algebra|class_kernels)");

  @ParameterizedTest
  @FieldSource("ROOMS")
  void aRoomUsesNoLaterOne(String room) throws IOException {
    List<String> later = ROOMS.subList(ROOMS.indexOf(room) + 1, ROOMS.size());
    for (Path file : sourcesOf(room)) {
      assertThat(USE.matcher(Files.readString(file)).results().map(use -> use.group(1)))
          .as("%s", file)
          .noneMatch(later::contains);
    }
  }

  @Test
  void onlyTheModelsNameAClass() throws IOException {
    String names = Arrays.stream(ModelType.values()).map(ModelType::name).collect(joining("|"));
    Pattern name = Pattern.compile("(?<![A-Z])(" + names + ")(?![A-Z])");
    for (String room : ROOMS.stream().filter(each -> !each.equals("models")).toList()) {
      for (Path file : sourcesOf(room)) {
        assertThat(wordsOfCode(file)).as("%s", file).doesNotContainPattern(name);
      }
    }
  }

  @Test
  void theContractTestsCoverEveryClass() {
    assertThat(Arrays.stream(Kind.values()).map(Kind::name))
        .containsExactlyElementsOf(Arrays.stream(ModelType.values()).map(ModelType::name).toList());
  }

  /** Without comments, and with every name spelled as a constant is. */
  private static String wordsOfCode(Path file) throws IOException {
    return Files.readString(file)
        .replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "")
        .replaceAll("(?<=[a-z])(?=[A-Z0-9])", "_")
        .toUpperCase(Locale.ROOT);
  }

  private static List<Path> sourcesOf(String room) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path engine : List.of(CPP, JAVA)) {
      try (Stream<Path> files = Files.walk(engine.resolve(room))) {
        files.filter(Files::isRegularFile).forEach(sources::add);
      }
    }
    return sources;
  }
}

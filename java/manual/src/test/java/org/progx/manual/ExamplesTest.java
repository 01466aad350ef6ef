package org.progx.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("progx.root"));

  @TempDir Path classes;

  static List<Example> examples() throws IOException {
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      Stream<Path> pages = Stream.concat(top, docs);
      for (Path page : pages.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        examples.addAll(Example.in(ROOT.relativize(page).toString(), Files.readString(page)));
      }
    }
    return examples;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void anExampleCompilesAndRuns(Example example) throws Exception {
    run(example);
  }

  @Test
  void aBrokenExampleIsReportedAtItsLine() {
    List<Example> examples =
        Example.in(
            "page.md", "Text\n```java\nint x = 1;\nx.y();\n```\n```java\nList.of().get(0);\n```\n");
    assertThatThrownBy(() -> run(examples.get(0)))
        .hasMessageContaining("page.md:3")
        .hasMessageContaining(".java:4: error");
    assertThatThrownBy(() -> run(examples.get(1)))
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
  }

  private void run(Example example) throws IOException, ReflectiveOperationException {
    compile(example);
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, usual)) {
      // Spark looks for the example's lambdas here.
      thread.setContextClassLoader(loader);
      loader
          .loadClass(example.className())
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } catch (InvocationTargetException e) {
      throw new AssertionError(example + " threw", e.getCause());
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  private void compile(Example example) throws IOException {
    Path source =
        Files.writeString(classes.resolve(example.className() + ".java"), example.source());
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                source.toString());
    assertThat(status).as("%s: %s", example, messages.toString(StandardCharsets.UTF_8)).isZero();
  }
}

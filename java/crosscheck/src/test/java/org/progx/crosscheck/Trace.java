package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the C++ tests recorded through {@code cpp/test/trace.h} when the native module was tested.
 */
public final class Trace {
  private static final Path NATIVE_BUILDS = Path.of("..", "native", "target", "cmake");

  private final Deque<String> lines;
  private String place = "";
  private double tolerance;

  /** Skips the test if the C++ tests have not run, except in CI. */
  public Trace(String fileName) throws IOException {
    Optional<Path> file = find(fileName);
    assumeTrue(file.isPresent() || "true".equals(System.getenv("CI")), "no C++ tests have run");
    assertThat(file).as("%s, which the C++ tests write", fileName).isPresent();
    lines = new ArrayDeque<>(Files.readAllLines(file.orElseThrow()));
    assertThat(lines).isNotEmpty();
  }

  /** Names the case in the message of a failure. Its values must be equal to the bit. */
  public void enter(String newPlace) {
    enter(newPlace, 0);
  }

  /** The same, but values may differ by this share of the largest of their line. */
  public void enter(String newPlace, double newTolerance) {
    place = newPlace;
    tolerance = newTolerance;
  }

  public boolean isAt(String name) {
    return !lines.isEmpty() && lines.getFirst().split(" ", 2)[0].equals(name);
  }

  public void expectEnd() {
    assertThat(lines).as("what was recorded and not repeated").isEmpty();
  }

  public void expect(String name, double... values) {
    double[] recorded = next(name);
    if (tolerance == 0) {
      assertThat(values).as("%s: %s", place, name).isEqualTo(recorded);
    } else {
      double largest = Arrays.stream(recorded).map(Math::abs).max().orElse(0);
      assertThat(values)
          .as("%s: %s", place, name)
          .containsExactly(recorded, within(tolerance * largest));
    }
  }

  public void expectIntegers(String name, int[] values) {
    expect(name, Arrays.stream(values).asDoubleStream().toArray());
  }

  public int[] nextIntegers(String name) {
    return Arrays.stream(next(name)).mapToInt(value -> (int) value).toArray();
  }

  public double[] next(String name) {
    String[] words = lines.removeFirst().split(" ", -1);
    assertThat(words[0]).as(place).isEqualTo(name);
    return Arrays.stream(words)
        .skip(1)
        .mapToDouble(word -> Double.longBitsToDouble(Long.parseUnsignedLong(word, 16)))
        .toArray();
  }

  private static Optional<Path> find(String fileName) throws IOException {
    if (!Files.isDirectory(NATIVE_BUILDS)) {
      return Optional.empty();
    }
    try (Stream<Path> found =
        Files.find(NATIVE_BUILDS, 2, (path, attributes) -> path.endsWith(fileName))) {
      return found.max(Comparator.comparingLong(path -> path.toFile().lastModified()));
    }
  }
}

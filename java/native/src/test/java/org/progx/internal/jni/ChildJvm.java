package org.progx.internal.jni;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a test program in a JVM whose home, temporary and working folders are in {@code root}. */
final class ChildJvm {
  /** Only there to end a hang. */
  private static final int PATIENCE_SECONDS = 300;

  private final Path root;
  private final List<String> flags = new ArrayList<>();
  private List<String> wrapper = List.of();
  private Path jdk = Path.of(System.getProperty("java.home"));
  private String classPath = System.getProperty("java.class.path");

  ChildJvm(Path root) throws IOException {
    this.root = root;
    Files.createDirectories(temporaryFolder());
    Files.createDirectories(workingFolder());
    with("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData");
    with("-Duser.home=" + root.resolve("home"), "-Djava.io.tmpdir=" + temporaryFolder());
  }

  Path cache() {
    return root.resolve("home/.cache/progx");
  }

  Path temporaryFolder() {
    return root.resolve("tmp");
  }

  Path workingFolder() {
    return root.resolve("work");
  }

  ChildJvm with(String... more) {
    flags.addAll(List.of(more));
    return this;
  }

  /** Starts the JVM through a command that takes the JVM's own as its last arguments. */
  ChildJvm through(List<String> command) {
    wrapper = command;
    return this;
  }

  ChildJvm onJdk(Path home) {
    jdk = home;
    return this;
  }

  /** Makes these bytes what the jar holds for this platform. */
  ChildJvm withBundledLibrary(byte[] packed) throws IOException {
    Path folder = Files.createTempDirectory(root, "jar");
    Path resource = folder.resolve(NativeLibraryRequired.RESOURCE);
    Files.createDirectories(resource.getParent());
    Files.write(resource, packed);
    classPath = folder + File.pathSeparator + classPath;
    return this;
  }

  /** Returns all that the program printed, once it has ended well and of its own accord. */
  String run(Class<?> program, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(jdk.resolve("bin/java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, program.getName()));
    command.addAll(List.of(arguments));
    Path output = Files.createTempFile(root, "output", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(workingFolder().toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("XDG_CACHE_HOME", "LOCALAPPDATA", "JAVA_TOOL_OPTIONS"));
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("the JVM ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    String printed = Files.readString(output).strip();
    assertThat(process.exitValue()).as(printed).isZero();
    return printed;
  }
}

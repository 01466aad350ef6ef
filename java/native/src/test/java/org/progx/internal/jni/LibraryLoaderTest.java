package org.progx.internal.jni;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.progx.internal.jni.EngineProbe.FELL_BACK;
import static org.progx.internal.jni.EngineProbe.RAN_NATIVELY;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(NativeLibraryRequired.class)
class LibraryLoaderTest {
  private static final int ELF_MACHINE_OFFSET = 18;
  private static final byte ELF_SPARC = 2;

  @TempDir Path root;
  private ChildJvm jvm;

  @BeforeEach
  void prepareAJvm() throws IOException {
    jvm = new ChildJvm(root);
  }

  @Test
  void eightJvmsOnAnEmptyCacheAllRunNativelyAndRestartsLeaveNoLitter() throws Exception {
    Callable<String> probe = () -> jvm.run(EngineProbe.class);
    ExecutorService starter = Executors.newFixedThreadPool(8);
    for (Future<String> printed : starter.invokeAll(Collections.nCopies(8, probe))) {
      assertThat(printed.get()).isEqualTo(RAN_NATIVELY);
    }
    starter.shutdown();
    assertThat(probe.call()).isEqualTo(RAN_NATIVELY);

    assertThat(jvm.cache().toFile().list()).hasSize(1);
    assertThat(jvm.temporaryFolder()).isEmptyDirectory();
    assertThat(jvm.workingFolder()).isEmptyDirectory();
  }

  @Test
  void twoClassLoadersInOneJvmBothRunNatively() throws Exception {
    assertThat(jvm.run(TwoClassLoaders.class).lines()).containsExactly(RAN_NATIVELY, RAN_NATIVELY);
    if (OS.current() != OS.WINDOWS) {
      assertThat(jvm.cache().toFile().list()).hasSize(1);
    }
  }

  @Test
  void anUnwritableHomeMovesTheLibraryToTheTemporaryFolderForAMoment() throws Exception {
    assertThat(jvm.with("-Duser.home=" + unwritableFolder()).run(EngineProbe.class))
        .isEqualTo(RAN_NATIVELY);
    if (OS.current() != OS.WINDOWS) {
      assertThat(jvm.temporaryFolder()).isEmptyDirectory();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aUserWithoutAHomeGetsNothingInTheWorkingFolder() throws Exception {
    assertThat(jvm.with("-Duser.home=?").run(EngineProbe.class)).isEqualTo(RAN_NATIVELY);
    assertThat(jvm.workingFolder()).isEmptyDirectory();
  }

  @Test
  void withNowhereToWriteItFallsBackAndNamesBothFolders() throws Exception {
    Path folder = unwritableFolder();
    jvm.with("-Duser.home=" + folder.resolve("a"), "-Djava.io.tmpdir=" + folder.resolve("b"));

    assertThat(jvm.run(EngineProbe.class))
        .contains(
            FELL_BACK,
            "cannot write",
            folder.resolve("a").toString(),
            folder.resolve("b").toString());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNoexecCacheFallsBackWithTheReason() throws Exception {
    Path cache = Files.createDirectory(root.resolve("noexec"));
    jvm.through(mountingNoexec(cache)).with("-Dprogx.cache=" + cache);

    assertThat(jvm.run(EngineProbe.class))
        .contains(FELL_BACK, "cannot run the native library from " + cache, "failed to map");
  }

  @Test
  void aTruncatedLibraryFallsBackWithTheReason() throws Exception {
    byte[] packed = bundled();
    jvm.withBundledLibrary(Arrays.copyOf(packed, packed.length / 2));

    assertThat(jvm.run(EngineProbe.class)).contains(FELL_BACK, "is corrupt");
  }

  @Test
  void aLibraryWithOneWrongBitFallsBackWithTheReason() throws Exception {
    byte[] packed = bundled();
    packed[packed.length / 2] ^= 1;

    assertThat(jvm.withBundledLibrary(packed).run(EngineProbe.class))
        .contains(FELL_BACK, "is corrupt");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLibraryOfAnotherArchitectureFallsBackWithTheReason() throws Exception {
    byte[] library = unpack(bundled());
    library[ELF_MACHINE_OFFSET] = ELF_SPARC;

    assertThat(jvm.withBundledLibrary(pack(library)).run(EngineProbe.class))
        .contains(FELL_BACK, "can't load Sparc");
  }

  @Test
  void aPlatformWithoutALibraryFallsBackWithTheReason() throws Exception {
    assertThat(jvm.with("-Dos.arch=riscv64").run(EngineProbe.class))
        .contains(FELL_BACK, "no native library for", "riscv64");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anUpgradeOfTheSameSizeNeverRunsTheOldLibrary() throws Exception {
    // This version is told from the real one by the Java method that it asks for.
    String real = new String(unpack(bundled()), ISO_8859_1);
    byte[] upgrade = real.replace("addInstance", "newInstance").getBytes(ISO_8859_1);
    assertThat(jvm.run(EngineProbe.class)).isEqualTo(RAN_NATIVELY);

    assertThat(jvm.withBundledLibrary(pack(upgrade)).run(EngineProbe.class))
        .contains(FELL_BACK, "newInstance");
  }

  @Test
  void deniedNativeAccessFallsBackAndNamesTheFlagThatCuresIt() throws Exception {
    String cure = "--enable-native-access=ALL-UNNAMED";
    jvm.onJdk(jdk25()).with("--illegal-native-access=deny");

    assertThat(jvm.run(EngineProbe.class)).contains(FELL_BACK, "native access is denied", cure);
    assertThat(jvm.with(cure).run(EngineProbe.class)).isEqualTo(RAN_NATIVELY);
  }

  /** Not even root can make a folder below a file. */
  private Path unwritableFolder() throws IOException {
    return Files.createFile(root.resolve("file")).resolve("folder");
  }

  /** The mount is private to the child, and ends with it. */
  private static List<String> mountingNoexec(Path folder) throws IOException, InterruptedException {
    String script = "mount -t tmpfs -o noexec tmpfs \"$0\" && exec \"$@\"";
    List<String> command =
        List.of("unshare", "--map-root-user", "--mount", "sh", "-c", script, folder.toString());
    assumeTrue(
        new ProcessBuilder(command).start().waitFor() == 0,
        "mount namespaces are not allowed here");
    return command;
  }

  private static Path jdk25() {
    String home = System.getenv("JDK25_HOME");
    return home == null || home.isEmpty() ? abort("JDK25_HOME is not set") : Path.of(home);
  }

  private static byte[] bundled() throws IOException {
    try (InputStream packed =
        Bridge.class.getResourceAsStream("/" + NativeLibraryRequired.RESOURCE)) {
      return packed.readAllBytes();
    }
  }

  private static byte[] unpack(byte[] packed) throws IOException {
    try (InputStream library = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return library.readAllBytes();
    }
  }

  private static byte[] pack(byte[] library) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream zip = new GZIPOutputStream(packed)) {
      zip.write(library);
    }
    return packed.toByteArray();
  }

  /** Two applications in one server, each with its own copy of the jars. */
  static final class TwoClassLoaders {
    public static void main(String[] args) throws Exception {
      List<URL> jars = new ArrayList<>();
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        jars.add(Path.of(entry).toUri().toURL());
      }
      ClassLoader jdk = ClassLoader.getPlatformClassLoader();
      try (URLClassLoader first = new URLClassLoader(jars.toArray(URL[]::new), jdk);
          URLClassLoader second = new URLClassLoader(jars.toArray(URL[]::new), jdk)) {
        for (ClassLoader loader : List.of(first, second)) {
          Object probe =
              loader.loadClass(EngineProbe.class.getName()).getConstructor().newInstance();
          System.out.println(((Supplier<?>) probe).get());
        }
      }
    }
  }
}

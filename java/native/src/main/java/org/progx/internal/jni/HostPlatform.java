package org.progx.internal.jni;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Names platforms as the classifier jars do, for example {@code linux-x86_64}. */
final class HostPlatform {
  private HostPlatform() {}

  static String name() {
    return name(System.getProperty("os.name"), System.getProperty("os.arch"), runsOnMusl());
  }

  static String name(String osName, String osArch, boolean musl) {
    String system = osName.toLowerCase(Locale.ROOT).replace(" ", "");
    if (system.startsWith("windows")) {
      system = "windows";
    }
    String architecture =
        switch (osArch) {
          case "amd64" -> "x86_64";
          case "aarch64" -> "arm64";
          default -> osArch;
        };
    return system + (musl ? "-musl-" : "-") + architecture;
  }

  /** musl may accept a library built for glibc and crash later, so it is another platform. */
  private static boolean runsOnMusl() {
    try {
      return Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)
          .contains("/ld-musl-");
    } catch (IOException notLinux) {
      return false;
    }
  }
}

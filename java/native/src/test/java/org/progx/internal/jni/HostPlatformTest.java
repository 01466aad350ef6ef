package org.progx.internal.jni;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostPlatformTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, false, linux-x86_64",
    "Linux, aarch64, false, linux-arm64",
    "Linux, amd64, true, linux-musl-x86_64",
    "Mac OS X, x86_64, false, macosx-x86_64",
    "Mac OS X, aarch64, false, macosx-arm64",
    "Windows Server 2022, amd64, false, windows-x86_64",
    "FreeBSD, riscv64, false, freebsd-riscv64"
  })
  void namesAPlatformAsItsJarDoes(String system, String architecture, boolean musl, String name) {
    assertThat(HostPlatform.name(system, architecture, musl)).isEqualTo(name);
  }
}

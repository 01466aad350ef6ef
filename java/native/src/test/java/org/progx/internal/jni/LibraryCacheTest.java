package org.progx.internal.jni;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryCacheTest {
  private static final byte[] OLD = {1, 2, 3};
  private static final byte[] NEW = {1, 2, 4};
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  @TempDir Path folder;

  @Test
  void leavesAnIntactCopyUntouched() throws IOException {
    LibraryCache cache = new LibraryCache(folder);
    Path first = Files.setLastModifiedTime(cache.sharedCopy(OLD), LONG_AGO);

    assertThat(cache.sharedCopy(OLD)).isEqualTo(first);
    assertThat(Files.getLastModifiedTime(first)).isEqualTo(LONG_AGO);
  }

  @Test
  void replacesADamagedCopy() throws IOException {
    LibraryCache cache = new LibraryCache(folder);
    Files.write(cache.sharedCopy(OLD), NEW);

    assertThat(cache.sharedCopy(OLD)).hasBinaryContent(OLD);
  }

  @Test
  void keepsTwoRecentVersionsSideBySide() throws IOException {
    LibraryCache cache = new LibraryCache(folder);
    Path old = cache.sharedCopy(OLD);

    assertThat(cache.sharedCopy(NEW)).hasBinaryContent(NEW);
    assertThat(old).hasBinaryContent(OLD);
  }

  @Test
  void anUpgradeClearsOldVersionsAndAbandonedDraftsButNothingElse() throws IOException {
    LibraryCache cache = new LibraryCache(folder);
    Files.setLastModifiedTime(cache.sharedCopy(OLD), LONG_AGO);
    Files.setLastModifiedTime(cache.privateCopy(OLD), LONG_AGO);
    Path foreign =
        Files.setLastModifiedTime(Files.write(folder.resolve("notes.bin"), OLD), LONG_AGO);

    Path current = cache.sharedCopy(NEW);

    assertThat(folder.toFile().listFiles())
        .containsExactlyInAnyOrder(current.toFile(), foreign.toFile());
  }
}

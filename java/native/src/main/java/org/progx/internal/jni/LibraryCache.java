package org.progx.internal.jni;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.zip.CRC32;

/** A folder of libraries named after their contents, which any number of JVMs may share. */
record LibraryCache(Path folder) {
  private static final String PREFIX = "jniprogx-";

  /** Any extension serves, but Windows needs one. */
  private static final String SUFFIX = ".bin";

  /** Far longer than a JVM takes between writing a file and loading it. */
  private static final Duration GRACE = Duration.ofDays(1);

  /** The one file that holds exactly these bytes, written now if it is missing or differs. */
  Path sharedCopy(byte[] library) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(library);
    Path file = folder.resolve(PREFIX.concat(Long.toHexString(checksum.getValue())).concat(SUFFIX));
    if (Files.isReadable(file) && Arrays.equals(Files.readAllBytes(file), library)) {
      return file;
    }
    Path draft = privateCopy(library);
    try {
      // A rename shows other JVMs all of the file or none, and spares those that run the old one.
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      discard(draft);
    }
    discardOldFiles();
    return file;
  }

  /** A new file that nobody else knows. The caller discards it. */
  Path privateCopy(byte[] library) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path file = Files.createTempFile(folder, PREFIX, SUFFIX);
    try {
      return Files.write(file, library);
    } catch (IOException e) {
      discard(file);
      throw e;
    }
  }

  /** Windows refuses to delete a loaded library, which is then left for a later JVM to discard. */
  static void discard(Path file) {
    file.toFile().delete();
  }

  private void discardOldFiles() throws IOException {
    long limit = Instant.now().minus(GRACE).toEpochMilli();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
      for (Path file : files) {
        if (file.toFile().lastModified() < limit) {
          discard(file);
        }
      }
    }
  }
}

package org.progx.io.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: to a temporary file beside it, which is then renamed. */
public final class AtomicFile {
  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes. The stream may be closed or left open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int BUFFER_BYTES = 1 << 16;

  private AtomicFile() {}

  /** Replaces the file, or what it links to. On any failure the old file stays as it was. */
  public static void write(Path file, Content content) throws IOException {
    try {
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (Files.isRegularFile(file) && !isDescriptor(file)) {
        replace(file.toRealPath(), content);
      } else {
        // Renaming over a pipe, a device or a log that the shell appends to would destroy it.
        fill(Files.newOutputStream(file, APPEND), content);
      }
    } catch (IOException e) {
      throw new IOException(file + ": cannot be written: " + FileErrors.reason(e), e);
    }
  }

  private static boolean isDescriptor(Path file) {
    return file.startsWith("/dev/stdout")
        || file.startsWith("/dev/stderr")
        || file.startsWith("/dev/fd");
  }

  private static void replace(Path file, Content content) throws IOException {
    // Files.createTempFile would leave the result readable by its owner only.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = file.resolveSibling(".progx-" + unique + ".tmp");
    OutputStream out = Files.newOutputStream(temporary, CREATE_NEW, WRITE);
    try (out) {
      var old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      fill(out, content);
      Files.move(temporary, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void fill(OutputStream file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(file, BUFFER_BYTES)) {
      content.writeTo(out);
    }
  }
}

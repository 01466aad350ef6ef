package org.progx.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.progx.io.internal.table.Table;

/** Takes a whole file or stream into memory. */
public final class FileBytes {
  /** The JDK copies each read through a native buffer of its size, which should stay in cache. */
  private static final int CHUNK_BYTES = 1 << 18;

  private static final String TOO_LARGE = "it is over the limit of 2 GiB; split it into tiles";

  private FileBytes() {}

  public static byte[] of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": it is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, Files.size(file));
    } catch (IOException e) {
      throw new IOException(file + ": " + FileErrors.reason(e), e);
    }
  }

  public static byte[] of(InputStream in, String name) throws IOException {
    try {
      return read(in, 0);
    } catch (IOException e) {
      throw new IOException(name + ": " + FileErrors.reason(e), e);
    }
  }

  /** The expected size is a hint: a pipe has none, and a file may change. */
  private static byte[] read(InputStream in, long expected) throws IOException {
    if (expected > Table.MAX_ARRAY_LENGTH) {
      throw new IOException(TOO_LARGE);
    }
    byte[] bytes = new byte[(int) expected];
    int size = 0;
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (size == Table.MAX_ARRAY_LENGTH) {
        throw new IOException(TOO_LARGE);
      }
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size + 1, Table.MAX_ARRAY_LENGTH));
      }
      bytes[size++] = (byte) next;
      size += in.readNBytes(bytes, size, Math.min(CHUNK_BYTES, bytes.length - size));
    }
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }
}

package org.progx.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Tells how text is encoded. */
public final class Encodings {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> UNICODE =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** Bytes from the first non-ASCII one on; legacy text is never valid UTF-8 for that long. */
  private static final int PROBE_BYTES = 4096;

  /** Bytes at the start in which every other one is zero, if this is UTF-16 without a mark. */
  private static final int UNMARKED_BYTES = 8;

  private Encodings() {}

  /** UTF-16, UTF-32 and marked UTF-8 as plain UTF-8; any other bytes as they are. */
  public static byte[] withoutWideCharacters(byte[] bytes) {
    for (Charset charset : UNICODE) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return charset.equals(UTF_8)
            ? Arrays.copyOfRange(bytes, mark.length, bytes.length)
            : new String(bytes, mark.length, bytes.length - mark.length, charset).getBytes(UTF_8);
      }
    }
    if (alternatesWithZeros(bytes, 1)) {
      return new String(bytes, UTF_16LE).getBytes(UTF_8);
    }
    return alternatesWithZeros(bytes, 0) ? new String(bytes, UTF_16BE).getBytes(UTF_8) : bytes;
  }

  /**
   * UTF-8 if the bytes are valid as that. Otherwise any legacy code page will do: all of them write
   * digits, separators and axis letters as ASCII does.
   */
  static Charset charsetOf(byte[] bytes) {
    int start = 0;
    while (start < bytes.length && bytes[start] >= 0) {
      start++;
    }
    ByteBuffer probe = ByteBuffer.wrap(bytes, start, Math.min(PROBE_BYTES, bytes.length - start));
    boolean invalid =
        UTF_8.newDecoder().decode(probe, CharBuffer.allocate(PROBE_BYTES), false).isError();
    return invalid ? Charset.forName("windows-1252") : UTF_8;
  }

  private static boolean alternatesWithZeros(byte[] bytes, int parity) {
    for (int i = 0; i < UNMARKED_BYTES; i++) {
      if (i >= bytes.length || (bytes[i] == 0) != (i % 2 == parity)) {
        return false;
      }
    }
    return true;
  }
}

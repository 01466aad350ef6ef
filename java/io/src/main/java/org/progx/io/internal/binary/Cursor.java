package org.progx.io.internal.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.text.Numbers;

/**
 * A position in a file's bytes. Every step is checked against the file's length, so nothing is
 * allocated on the word of a header alone.
 */
final class Cursor {
  private final Source source;
  private final byte[] bytes;
  private final ByteBuffer buffer;
  private int position;
  private int linesRead;
  private boolean loneCarriageReturns;

  Cursor(Source source, byte[] bytes) {
    this.source = source;
    this.bytes = bytes;
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  Source source() {
    return source;
  }

  /** All the bytes; little-endian until its order is set. */
  ByteBuffer buffer() {
    return buffer;
  }

  int position() {
    return position;
  }

  int remaining() {
    return bytes.length - position;
  }

  /** Passes over records and returns the position of the first. */
  int skip(long count, long bytesEach, String what) throws IOException {
    require(count, bytesEach, what);
    int start = position;
    position += (int) (count * bytesEach);
    return start;
  }

  /** Checks that the rest has room for the records. */
  void require(long count, long bytesEach, String what) throws IOException {
    requireWithin(remaining(), count, bytesEach, what);
  }

  /** Checks that the rest has room for rows of text: a digit and a space for each value. */
  void requireTextRows(long count, long valuesEach, String what) throws IOException {
    requireWithin(remaining() + 1L, count, 2 * valuesEach, what);
  }

  double read(Scalar type, String what) throws IOException {
    return type.read(buffer, skip(1, type.bytes(), what));
  }

  /** The words of the next line that has any. */
  List<String> words(String expected) throws IOException {
    List<String> words = new ArrayList<>();
    while (words.isEmpty()) {
      if (remaining() == 0) {
        throw errorAtLine("the file is cut short; expected " + expected);
      }
      while (position < bytes.length && bytes[position] != '\n' && bytes[position] != '\r') {
        int start = position;
        while (position < bytes.length && Byte.toUnsignedInt(bytes[position]) > ' ') {
          position++;
        }
        if (position > start) {
          words.add(new String(bytes, start, position - start, ISO_8859_1));
        } else {
          position++;
        }
      }
      endLine();
    }
    return words;
  }

  /** A word of the last line as a number. A comma is a decimal mark, as careless writers give. */
  double number(String word) throws IOException {
    double value = Numbers.POINT.parse(word.replace(',', '.'));
    if (Double.isNaN(value) && !Numbers.isMissing(word)) {
      throw errorAtLine("expected a number but found " + Source.quote(word));
    }
    return value;
  }

  /** A word of the last line as a count. */
  long count(String word) throws IOException {
    if (word.length() > 18 || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw errorAtLine("expected a count but found " + Source.quote(word));
    }
    return Long.parseLong(word);
  }

  IOException errorAtLine(String message) {
    return source.errorAtLine(linesRead, message);
  }

  private void requireWithin(long available, long count, long bytesEach, String what)
      throws IOException {
    if (count < 0 || (bytesEach > 0 && count > available / bytesEach)) {
      String amount = count == 1 || bytesEach == 1 ? "" : Long.toUnsignedString(count) + " ";
      throw source.errorAtByte(
          position,
          "the file is cut short or its header is wrong: the "
              + remaining()
              + " bytes left cannot hold "
              + amount
              + what);
    }
  }

  /** The first line tells the line end, since binary data may begin with a line feed. */
  private void endLine() {
    if (position < bytes.length && bytes[position++] == '\r') {
      boolean lineFeed = position < bytes.length && bytes[position] == '\n';
      loneCarriageReturns |= linesRead == 0 && !lineFeed;
      position += lineFeed && !loneCarriageReturns ? 1 : 0;
    }
    linesRead++;
  }
}

package org.progx.io.internal.binary;

import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.impl.VanillaChunkDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.progx.io.internal.binary.PcdHeader.Field;
import org.progx.io.internal.table.Column;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.table.Table;

/** Reads a PCD file. An organised cloud keeps its NaN points, and so its pixel order. */
final class PcdReader {
  /** LZF's longest back-reference turns 3 bytes into 264. */
  private static final int GREATEST_EXPANSION = 88;

  private PcdReader() {}

  static Table read(Cursor in) throws IOException {
    PcdHeader header = PcdHeader.read(in);
    List<Column> columns =
        switch (header.storage()) {
          case "ascii" -> text(in, header);
          case "binary" -> records(in, header);
          case "binary_compressed" -> compressed(in, header);
          default ->
              throw in.errorAtLine(
                  "DATA must be ascii, binary or binary_compressed, but is "
                      + Source.quote(header.storage()));
        };
    return new Table(in.source(), (int) header.points(), columns);
  }

  private static List<Column> text(Cursor in, PcdHeader header) throws IOException {
    List<Field> fields = header.fields();
    long width = fields.stream().mapToLong(Field::count).sum();
    in.requireTextRows(header.points(), width, "points");
    String expected = header.points() + " points";
    double[][] values = new double[fields.size()][(int) header.points()];
    for (int row = 0; row < header.points(); row++) {
      List<String> words = in.words(expected);
      if (words.size() != width) {
        throw in.errorAtLine("expected " + width + " values but found " + words.size());
      }
      int next = 0;
      for (int f = 0; f < fields.size(); f++) {
        values[f][row] = in.number(words.get(next));
        next += fields.get(f).count();
      }
    }
    List<Column> columns = new ArrayList<>();
    for (int f = 0; f < fields.size(); f++) {
      if (fields.get(f).count() == 1) {
        columns.add(Column.of(fields.get(f).name(), values[f]));
      }
    }
    return columns;
  }

  private static List<Column> records(Cursor in, PcdHeader header) throws IOException {
    int stride = (int) header.recordBytes();
    int start = in.skip(header.points(), header.recordBytes(), "points");
    List<Column> columns = new ArrayList<>();
    for (Field field : header.fields()) {
      if (field.count() == 1) {
        columns.add(new BinaryColumn(field.name(), in.buffer(), field.type(), start, stride));
      }
      start += (int) field.bytes();
    }
    return columns;
  }

  /** Compressed data is stored field after field, not point after point. */
  private static List<Column> compressed(Cursor in, PcdHeader header) throws IOException {
    ByteBuffer data = decompress(in, header);
    List<Column> columns = new ArrayList<>();
    int start = 0;
    for (Field field : header.fields()) {
      if (field.count() == 1) {
        columns.add(new BinaryColumn(field.name(), data, field.type(), start, (int) field.bytes()));
      }
      start += (int) (field.bytes() * header.points());
    }
    return columns;
  }

  private static ByteBuffer decompress(Cursor in, PcdHeader header) throws IOException {
    if (header.points() == 0) {
      return ByteBuffer.allocate(0);
    }
    long packed = (long) in.read(Scalar.UINT32, "the compressed size");
    long unpacked = (long) in.read(Scalar.UINT32, "the uncompressed size");
    int start = in.skip(packed, 1, packed + " bytes of compressed points");
    if ((double) header.points() * header.recordBytes() != unpacked
        || unpacked > Math.min(packed * GREATEST_EXPANSION, Table.MAX_ARRAY_LENGTH)) {
      throw in.source()
          .errorAtByte(
              start,
              "%s bytes that unpack to %s cannot be the header's %s points"
                  .formatted(packed, unpacked, header.points()));
    }
    byte[] data = new byte[(int) unpacked];
    try {
      // The faster decoder uses Unsafe, which damaged data could turn into a crash.
      new VanillaChunkDecoder()
          .decodeChunk(in.buffer().array(), start, in.position(), data, 0, data.length);
    } catch (LZFException | IndexOutOfBoundsException e) {
      throw in.source().errorAtByte(start, "the compressed points are damaged");
    }
    return ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
  }
}

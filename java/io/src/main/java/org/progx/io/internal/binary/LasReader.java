package org.progx.io.internal.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.progx.io.internal.table.Column;
import org.progx.io.internal.table.Table;

/** Reads the coordinates of a LAS file, after the ASPRS LAS Specification, versions 1.0 to 1.4. */
final class LasReader {
  // Byte offsets in the Public Header Block.
  private static final int VERSION_MAJOR = 24;
  private static final int VERSION_MINOR = 25;
  private static final int OFFSET_TO_POINTS = 96;
  private static final int POINT_FORMAT = 104;
  private static final int RECORD_LENGTH = 105;
  private static final int LEGACY_POINT_COUNT = 107;
  private static final int SCALES = 131;
  private static final int OFFSETS = 155;
  private static final int POINT_COUNT = 247;

  private static final int HEADER_BYTES = 227;
  private static final int HEADER_BYTES_SINCE_1_4 = 375;

  /** The size of point format 0, the smallest. Every format begins with x, y and z. */
  private static final int LEAST_RECORD_BYTES = 20;

  /** LASzip sets one of these bits of the point format. */
  private static final int COMPRESSED = 0xC0;

  private record Scaled(Column integers, double scale, double offset) implements Column {
    @Override
    public String name() {
      return integers.name();
    }

    @Override
    public double get(int row) {
      return integers.get(row) * scale + offset;
    }
  }

  private LasReader() {}

  static Table read(Cursor in) throws IOException {
    ByteBuffer file = in.buffer();
    long count = readHeader(in);
    long firstPoint = Integer.toUnsignedLong(file.getInt(OFFSET_TO_POINTS));
    if (firstPoint < in.position()) {
      throw in.source().errorAtByte(OFFSET_TO_POINTS, "the points would start inside the header");
    }
    int stride = Short.toUnsignedInt(file.getShort(RECORD_LENGTH));
    if (stride < LEAST_RECORD_BYTES) {
      throw in.source().errorAtByte(RECORD_LENGTH, "no point format has " + stride + " bytes");
    }
    in.skip(firstPoint - in.position(), 1, "the records before the points");
    int start = in.skip(count, stride, "points");
    List<Column> columns = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      double scale = file.getDouble(SCALES + axis * Double.BYTES);
      double offset = file.getDouble(OFFSETS + axis * Double.BYTES);
      if (scale == 0 || !Double.isFinite(scale) || !Double.isFinite(offset)) {
        throw in.source().errorAtByte(SCALES, "unusable scale " + scale + " and offset " + offset);
      }
      String name = "xyz".substring(axis, axis + 1);
      int first = start + axis * Integer.BYTES;
      columns.add(
          new Scaled(new BinaryColumn(name, file, Scalar.INT32, first, stride), scale, offset));
    }
    return new Table(in.source(), (int) count, columns);
  }

  /** Returns the number of points. */
  private static long readHeader(Cursor in) throws IOException {
    ByteBuffer file = in.buffer();
    in.skip(1, HEADER_BYTES, "a LAS header");
    if ((file.get(POINT_FORMAT) & COMPRESSED) != 0) {
      throw in.source()
          .error(
              "LAZ is not read; convert it to LAS with 'laszip -i in.laz -o out.las' or"
                  + " 'pdal translate in.laz out.las'");
    }
    if (file.get(VERSION_MAJOR) != 1) {
      throw in.source()
          .errorAtByte(VERSION_MAJOR, "unknown LAS version " + file.get(VERSION_MAJOR));
    }
    long legacyCount = Integer.toUnsignedLong(file.getInt(LEGACY_POINT_COUNT));
    if (file.get(VERSION_MINOR) < 4) {
      return legacyCount;
    }
    in.skip(1, HEADER_BYTES_SINCE_1_4 - HEADER_BYTES, "the rest of a LAS 1.4 header");
    // The specification lets a legacy count that is not zero prevail.
    return legacyCount != 0 ? legacyCount : file.getLong(POINT_COUNT);
  }
}

package org.progx.io.internal.binary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The number types of binary formats. */
enum Scalar {
  INT8('i', 1),
  UINT8('u', 1),
  INT16('i', 2),
  UINT16('u', 2),
  INT32('i', 4),
  UINT32('u', 4),
  INT64('i', 8),
  UINT64('u', 8),
  FLOAT32('f', 4),
  FLOAT64('f', 8);

  private final char kind;
  private final int bytes;

  Scalar(char kind, int bytes) {
    this.kind = kind;
    this.bytes = bytes;
  }

  /** By the letter (i, u or f, in either case) and size that PCD and NumPy both use. */
  static Optional<Scalar> of(String kind, long bytes) {
    return Arrays.stream(values())
        .filter(type -> kind.equalsIgnoreCase(String.valueOf(type.kind)) && type.bytes == bytes)
        .findFirst();
  }

  int bytes() {
    return bytes;
  }

  double read(ByteBuffer buffer, int at) {
    return switch (this) {
      case INT8 -> buffer.get(at);
      case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
      case INT16 -> buffer.getShort(at);
      case UINT16 -> Short.toUnsignedInt(buffer.getShort(at));
      case INT32 -> buffer.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
      case INT64 -> (double) buffer.getLong(at);
      case UINT64 -> (double) buffer.getLong(at) + (buffer.getLong(at) < 0 ? 0x1p64 : 0);
      case FLOAT32 -> buffer.getFloat(at);
      case FLOAT64 -> buffer.getDouble(at);
    };
  }
}

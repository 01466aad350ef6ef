package org.progx.io.internal.binary;

import java.nio.ByteBuffer;
import org.progx.io.internal.table.Column;

/**
 * A view of one field of a file's records, so that fields not in use cost nothing.
 *
 * @param start position of the first value, in bytes
 * @param stride bytes from one value to the next
 */
record BinaryColumn(String name, ByteBuffer data, Scalar type, int start, int stride)
    implements Column {
  @Override
  public double get(int row) {
    return type.read(data, start + row * stride);
  }
}

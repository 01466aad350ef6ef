package org.progx.io.internal.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.progx.io.internal.table.Column;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.table.Table;

/**
 * An array of NumPy or MATLAB, all of whose values are present.
 *
 * @param start position of the first value, in bytes
 * @param columnMajor whether the first index changes fastest
 */
record NumericArray(
    ByteBuffer data, Scalar type, int start, List<Integer> shape, boolean columnMajor) {
  /** The longest row: x and y in 32,768 frames. A longer one means that the array is transposed. */
  private static final int MAX_COLUMNS = 1 << 16;

  /** The number of values in an array of this shape, or more than any file holds. */
  static long size(List<Integer> shape) {
    return (long) shape.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
  }

  /** The values along an axis, from the given index on, which is 0 on that axis. */
  Column along(int axis, String name, int... index) {
    int first = start;
    for (int i = 0; i < index.length; i++) {
      first += index[i] * stride(i);
    }
    return new BinaryColumn(name, data, type, first, stride(axis));
  }

  /** N x k is a table, N x F x 2 is a row of F points each, and H x W x 3 is an organised cloud. */
  Table toTable(Source source) throws IOException {
    int last = shape.isEmpty() ? 0 : shape.get(shape.size() - 1);
    if (shape.size() == 3 && last == 3) {
      return organizedCloud(source);
    }
    boolean pointsInRows = shape.size() == 3 && last == 2;
    if (!(shape.size() == 2 || pointsInRows) || shape.get(1) > MAX_COLUMNS) {
      throw source.error(
          "expected one point a row, in an array of N x k, N x frames x 2 or H x W x 3, but found "
              + describeShape());
    }
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < shape.get(1); j++) {
      if (pointsInRows) {
        columns.add(along(0, "", 0, j, 0));
        columns.add(along(0, "", 0, j, 1));
      } else {
        columns.add(along(0, "", 0, j));
      }
    }
    return new Table(source, shape.get(0), columns);
  }

  String describeShape() {
    return shape.isEmpty()
        ? "a single number"
        : shape.stream().map(String::valueOf).collect(Collectors.joining(" x "));
  }

  private Table organizedCloud(Source source) {
    int width = shape.get(1);
    int rows = shape.get(0) * width;
    int down = stride(0);
    int across = stride(1);
    List<Column> columns = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      int first = start + axis * stride(2);
      double[] values = new double[rows];
      for (int row = 0; row < rows; row++) {
        values[row] = type.read(data, first + row / width * down + row % width * across);
      }
      columns.add(Column.of("", values));
    }
    return new Table(source, rows, columns);
  }

  private int stride(int axis) {
    List<Integer> faster =
        columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size());
    return (int) size(faster) * type.bytes();
  }
}

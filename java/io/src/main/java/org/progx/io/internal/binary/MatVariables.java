package org.progx.io.internal.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.table.Table;

/**
 * The real, full, numeric arrays of a Level 5 MAT-file, after MathWorks' "MAT-File Format". Unlike
 * a general reader, it allocates only for bytes that are there.
 */
final class MatVariables {
  private static final int HEADER_BYTES = 128;
  private static final int VERSION = 124;
  private static final int ENDIAN_INDICATOR = 126;
  private static final int LEVEL_5 = 0x0100;

  // Data types.
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final Map<Integer, Scalar> NUMBERS =
      Map.of(
          1, Scalar.INT8,
          2, Scalar.UINT8,
          3, Scalar.INT16,
          4, Scalar.UINT16,
          5, Scalar.INT32,
          6, Scalar.UINT32,
          7, Scalar.FLOAT32,
          9, Scalar.FLOAT64,
          12, Scalar.INT64,
          13, Scalar.UINT64);

  // Array flags: the low byte is the class, and the numeric ones run from double to uint64.
  private static final int DOUBLE_CLASS = 6;
  private static final int UINT64_CLASS = 15;
  private static final int COMPLEX = 0x0800;

  /** Tags take this many bytes, and data is padded to a multiple of it. */
  private static final int ALIGNMENT = 8;

  /** A data element; its start and length are in bytes. */
  private record Element(int type, int start, int length) {}

  private final Map<String, NumericArray> arrays = new LinkedHashMap<>();

  private MatVariables() {}

  static Map<String, NumericArray> read(Cursor in) throws IOException {
    in.skip(1, HEADER_BYTES, "a MAT header");
    if (in.buffer().get(ENDIAN_INDICATOR) == 'M') {
      in.buffer().order(ByteOrder.BIG_ENDIAN);
    }
    if (in.buffer().getShort(VERSION) != LEVEL_5) {
      throw in.source().error("MAT-files of version 7.3 are not read; save it with -v7");
    }
    MatVariables variables = new MatVariables();
    while (in.remaining() > 0) {
      Element element = tag(in);
      if (element.type() == COMPRESSED) {
        Cursor inflated = inflate(in, element);
        variables.add(inflated, tag(inflated));
      } else {
        variables.add(in, element);
      }
    }
    return variables.arrays;
  }

  /** Reads a variable whose tag has been read, and passes over what is left of it. */
  private void add(Cursor in, Element variable) throws IOException {
    in.require(variable.length(), 1, "a variable of " + variable.length() + " bytes");
    if (variable.type() == MATRIX && variable.length() > 0) {
      int flags = in.buffer().getInt(part(in, Integer.BYTES).start());
      int arrayClass = flags & 0xFF;
      if (arrayClass >= DOUBLE_CLASS && arrayClass <= UINT64_CLASS && (flags & COMPLEX) == 0) {
        addNumeric(in);
      }
    }
    in.skip((long) variable.start() + variable.length() - in.position(), 1, "a variable's parts");
  }

  private void addNumeric(Cursor in) throws IOException {
    Element dimensions = part(in, 2 * Integer.BYTES);
    List<Integer> shape = new ArrayList<>();
    for (int at = 0; at + Integer.BYTES <= dimensions.length(); at += Integer.BYTES) {
      shape.add(in.buffer().getInt(dimensions.start() + at));
    }
    Element name = part(in, 0);
    // MATLAB stores values in the smallest type that holds them, whatever the array's class.
    Element values = part(in, 0);
    Scalar type = NUMBERS.get(values.type());
    if (type == null
        || shape.stream().anyMatch(length -> length < 0)
        || NumericArray.size(shape) != values.length() / type.bytes()) {
      throw in.source().errorAtByte(values.start(), "the values do not fit the array's shape");
    }
    arrays.put(
        new String(in.buffer().array(), name.start(), name.length(), ISO_8859_1),
        new NumericArray(in.buffer(), type, values.start(), shape, true));
  }

  /** Reads a tag, and passes over its data and padding. */
  private static Element part(Cursor in, int leastBytes) throws IOException {
    int start = in.position();
    Element part = tag(in);
    in.skip(part.length(), 1, "a part of " + part.length() + " bytes");
    in.skip(Math.floorMod(start - in.position(), ALIGNMENT), 1, "a part's padding");
    if (part.length() < leastBytes) {
      throw in.source().errorAtByte(start, "an array's flags or dimensions are missing");
    }
    return part;
  }

  /** A small element has its length in the upper half of the type, and its data in the tag. */
  private static Element tag(Cursor in) throws IOException {
    int word = (int) in.read(Scalar.INT32, "a tag");
    int length = word >>> 16 != 0 ? word >>> 16 : (int) in.read(Scalar.INT32, "a tag");
    return new Element(word & 0xFFFF, in.position(), length);
  }

  private static Cursor inflate(Cursor in, Element element) throws IOException {
    in.skip(element.length(), 1, "a compressed variable of " + element.length() + " bytes");
    try (InputStream zlib =
        new InflaterInputStream(
            new ByteArrayInputStream(in.buffer().array(), element.start(), element.length()))) {
      Source source = new Source(in.source().name() + ", variable at byte " + element.start());
      Cursor inflated = new Cursor(source, zlib.readNBytes(Table.MAX_ARRAY_LENGTH));
      inflated.buffer().order(in.buffer().order());
      return inflated;
    } catch (IOException e) {
      throw in.source().errorAtByte(element.start(), "a compressed variable is damaged");
    }
  }
}

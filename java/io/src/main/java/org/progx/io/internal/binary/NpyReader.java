package org.progx.io.internal.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.progx.io.internal.table.Column;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.table.Table;

/** Reads a NumPy array, plain or structured, after {@code numpy.lib.format}, versions 1 to 3. */
final class NpyReader {
  private static final int VERSION = 6;
  private static final int HEADER_LENGTH = 8;

  private static final Pattern DESCR = Pattern.compile("'descr'\\s*:\\s*('[^']*'|\\[[^]]*])");
  private static final Pattern ORDER = Pattern.compile("'fortran_order'\\s*:\\s*(True|False)");
  private static final Pattern SHAPE = Pattern.compile("'shape'\\s*:\\s*\\(([\\d\\s,L]*)\\)");
  private static final Pattern FIELD = Pattern.compile("\\('([^']*)',\\s*('[^']*')\\)");
  private static final Pattern TYPE = Pattern.compile("'([<>|=]?)([a-zA-Z])(\\d{1,6})'");
  private static final Pattern LENGTH = Pattern.compile("\\d+");

  /** A type of any kind; {@code scalar} is empty for text and padding. */
  private record Type(Optional<Scalar> scalar, int bytes, ByteBuffer data) {}

  private NpyReader() {}

  static Table read(Cursor in) throws IOException {
    String header = readHeader(in);
    String descr = entry(in, DESCR, header);
    List<Integer> shape = shape(in, entry(in, SHAPE, header));
    boolean fortran = entry(in, ORDER, header).equals("True");
    if (descr.startsWith("[")) {
      return structured(in, descr, NumericArray.size(shape));
    }
    Type type = type(in, descr);
    Scalar scalar = type.scalar().orElseThrow(() -> unsupported(in, descr));
    int start = in.skip(NumericArray.size(shape), type.bytes(), "values");
    return new NumericArray(type.data(), scalar, start, shape, fortran).toTable(in.source());
  }

  private static String readHeader(Cursor in) throws IOException {
    in.skip(1, HEADER_LENGTH, "an NPY header");
    int version = in.buffer().get(VERSION);
    if (version < 1 || version > 3) {
      throw in.source().errorAtByte(VERSION, "unknown NPY version " + version);
    }
    long length = (long) in.read(version == 1 ? Scalar.UINT16 : Scalar.UINT32, "an NPY header");
    int start = in.skip(length, 1, "an NPY header of " + length + " bytes");
    return new String(in.buffer().array(), start, (int) length, UTF_8).replace('"', '\'');
  }

  private static String entry(Cursor in, Pattern pattern, String header) throws IOException {
    Matcher matcher = pattern.matcher(header);
    if (!matcher.find()) {
      throw in.source()
          .errorAtByte(HEADER_LENGTH, "the header lacks a valid descr, fortran_order or shape");
    }
    return matcher.group(1);
  }

  private static List<Integer> shape(Cursor in, String tuple) throws IOException {
    try {
      return LENGTH.matcher(tuple).results().map(n -> Integer.valueOf(n.group())).toList();
    } catch (NumberFormatException e) {
      throw in.source()
          .errorAtByte(HEADER_LENGTH, "the shape " + Source.quote(tuple) + " is too large");
    }
  }

  private static Table structured(Cursor in, String descr, long rows) throws IOException {
    List<MatchResult> fields = FIELD.matcher(descr).results().toList();
    List<Type> types = new ArrayList<>();
    for (MatchResult field : fields) {
      types.add(type(in, field.group(2)));
    }
    long stride = types.stream().mapToLong(Type::bytes).sum();
    if (stride == 0 || !FIELD.matcher(descr).replaceAll("").matches("\\[[\\s,]*]")) {
      throw unsupported(in, descr);
    }
    int start = in.skip(rows, stride, "records");
    List<Column> columns = new ArrayList<>();
    for (int f = 0; f < fields.size(); f++) {
      Type type = types.get(f);
      if (type.scalar().isPresent()) {
        String name = fields.get(f).group(1);
        columns.add(new BinaryColumn(name, type.data(), type.scalar().get(), start, (int) stride));
      }
      start += type.bytes();
    }
    return new Table(in.source(), (int) rows, columns);
  }

  private static Type type(Cursor in, String descr) throws IOException {
    Matcher type = TYPE.matcher(descr);
    if (!type.matches()) {
      throw unsupported(in, descr);
    }
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    ByteBuffer data = in.buffer().duplicate().order(order);
    int size = Integer.parseInt(type.group(3));
    // A capital U is text, and its size counts characters of four bytes.
    return type.group(2).equals("U")
        ? new Type(Optional.empty(), size * Integer.BYTES, data)
        : new Type(Scalar.of(type.group(2), size), size, data);
  }

  private static IOException unsupported(Cursor in, String descr) {
    return in.source()
        .error(
            "arrays of type "
                + Source.quote(descr.replace("'", ""))
                + " are not read; save it with array.astype(float)");
  }
}

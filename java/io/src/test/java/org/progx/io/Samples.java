package org.progx.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ning.compress.lzf.LZFChunk;
import com.ning.compress.lzf.LZFEncoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.progx.Points3;

/** One small cloud in every format. */
final class Samples {
  static final Points3 CLOUD =
      Points3.of(new double[] {-4, -2.5, -1, 0.5, 2, 3.5, 5, 6.5, 8, 9.5, 11, 12.5});

  static final String PLY_TEXT =
      """
      ply
      format ascii 1.0
      comment made for a test
      element vertex 4
      property float x
      property list uchar int views
      property float y
      property float z
      element face 1
      property list uchar int vertex_indices
      end_header
      -4 0 -2.5 -1
      0.5 2 7 7 2 3.5
      5 0 6.5 8
      9.5 0 11 12.5
      3 0 1 2
      """;

  private static final String PCD_HEADER =
      """
      # .PCD v0.7
      VERSION 0.7
      FIELDS x _ y z
      SIZE 4 1 8 4
      TYPE F U F F
      COUNT 1 30 1 1
      WIDTH 2
      HEIGHT 2
      POINTS 4
      DATA %s
      """;

  private static final int PCD_PADDING = 30;

  private Samples() {}

  static PointFile read(byte[] bytes) throws IOException {
    return PointFile.read(new ByteArrayInputStream(bytes), "sample", TextFormat.detect());
  }

  static PointFile read(String text) throws IOException {
    return read(text, TextFormat.detect());
  }

  static PointFile read(String text, TextFormat format) throws IOException {
    return PointFile.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "sample", format);
  }

  static byte[] stored(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** A face comes first, and the axes are of two types and out of order. */
  static byte[] ply(ByteOrder order, String lineEnd, long claimedVertices) {
    String header =
        """
        ply
        format binary_%s_endian 1.0
        element face 1
        property list ushort int32 vertex_indices
        element vertex %s
        property float64 z
        property uchar red
        property float x
        property float y
        end_header
        """
            .formatted(order.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little", claimedVertices);
    ByteBuffer file = buffer().order(order).put(header.replace("\n", lineEnd).getBytes(US_ASCII));
    file.putShort((short) 10).put(new byte[10 * Integer.BYTES]);
    for (int row = 0; row < CLOUD.size(); row++) {
      file.putDouble(CLOUD.z(row)).put((byte) 255);
      file.putFloat((float) CLOUD.x(row)).putFloat((float) CLOUD.y(row));
    }
    return bytesOf(file);
  }

  static byte[] pcdText() {
    StringBuilder text = new StringBuilder(PCD_HEADER.formatted("ascii"));
    for (int row = 0; row < CLOUD.size(); row++) {
      text.append(CLOUD.x(row)).append(" 0".repeat(PCD_PADDING));
      text.append(' ').append(CLOUD.y(row)).append(' ').append(CLOUD.z(row)).append('\n');
    }
    return text.toString().getBytes(US_ASCII);
  }

  static byte[] pcdBinary() {
    ByteBuffer file = buffer().put(PCD_HEADER.formatted("binary").getBytes(US_ASCII));
    for (int row = 0; row < CLOUD.size(); row++) {
      file.putFloat((float) CLOUD.x(row)).put(new byte[PCD_PADDING]);
      file.putDouble(CLOUD.y(row)).putFloat((float) CLOUD.z(row));
    }
    return bytesOf(file);
  }

  static byte[] pcdCompressed() {
    ByteBuffer fields = buffer();
    fields.putFloat(-4).putFloat(0.5f).putFloat(5).putFloat(9.5f).put(new byte[4 * PCD_PADDING]);
    fields.putDouble(-2.5).putDouble(2).putDouble(6.5).putDouble(11);
    fields.putFloat(-1).putFloat(3.5f).putFloat(8).putFloat(12.5f);
    byte[] chunk = LZFEncoder.safeEncode(bytesOf(fields));
    int packed = chunk.length - LZFChunk.HEADER_LEN_COMPRESSED;
    ByteBuffer file = buffer().put(PCD_HEADER.formatted("binary_compressed").getBytes(US_ASCII));
    file.putInt(packed).putInt(fields.position());
    return bytesOf(file.put(chunk, LZFChunk.HEADER_LEN_COMPRESSED, packed));
  }

  /** The cloud moved east by the offset, in millimetre steps. */
  static byte[] las(int minorVersion, long claimedPoints, double east) {
    int firstPoint = 400;
    int recordBytes = 30;
    ByteBuffer file = buffer().put("LASF".getBytes(US_ASCII));
    file.put(24, (byte) 1).put(25, (byte) minorVersion).putInt(96, firstPoint);
    file.putShort(105, (short) recordBytes);
    if (minorVersion < 4) {
      file.putInt(107, (int) claimedPoints);
    } else {
      file.putLong(247, claimedPoints);
    }
    file.putDouble(131, 0.001).putDouble(139, 0.5).putDouble(147, 0.25).putDouble(155, east);
    for (int row = 0; row < CLOUD.size(); row++) {
      file.position(firstPoint + row * recordBytes).putInt((int) (CLOUD.x(row) * 1000));
      file.putInt((int) (CLOUD.y(row) * 2)).putInt((int) (CLOUD.z(row) * 4));
    }
    return bytesOf(file.position(firstPoint + CLOUD.size() * recordBytes));
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] bytesOf(ByteBuffer written) {
    byte[] bytes = new byte[written.position()];
    written.get(0, bytes);
    return bytes;
  }
}

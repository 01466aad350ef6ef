package org.progx.io.internal.result;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.progx.Points3;
import org.progx.Segmentation;
import org.progx.io.internal.LabelColors;

/** Writes a cloud coloured by instance, with the property names that viewers look for. */
public final class LabeledPly {
  private static final String HEADER =
      """
      ply
      format binary_little_endian 1.0
      comment label is 0 for an outlier; row is the index in the input
      element vertex %s
      property double x
      property double y
      property double z
      %sproperty uchar red
      property uchar green
      property uchar blue
      property int label
      property int row
      end_header
      """;

  private static final String NORMALS =
      """
      property float nx
      property float ny
      property float nz
      """;

  private static final int LONGEST_VERTEX_BYTES =
      3 * (Double.BYTES + Float.BYTES + Byte.BYTES) + 2 * Integer.BYTES;

  private LabeledPly() {}

  public static void write(OutputStream out, Points3 points, Segmentation<?> result)
      throws IOException {
    int[] rows = IntStream.range(0, points.size()).filter(row -> isFinite(points, row)).toArray();
    out.write(HEADER.formatted(rows.length, points.hasNormals() ? NORMALS : "").getBytes(US_ASCII));
    int[] styles = LabelColors.styles(points, result);
    byte[] bytes = new byte[LONGEST_VERTEX_BYTES];
    ByteBuffer vertex = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int row : rows) {
      vertex.clear().putDouble(points.x(row)).putDouble(points.y(row)).putDouble(points.z(row));
      if (points.hasNormals()) {
        for (double component : points.normal(row).toArray()) {
          vertex.putFloat(Double.isFinite(component) ? (float) component : 0);
        }
      }
      int rgb = LabelColors.rgb(styles[result.label(row)]);
      vertex.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb);
      vertex.putInt(result.label(row)).putInt(row);
      out.write(bytes, 0, vertex.position());
    }
  }

  private static boolean isFinite(Points3 points, int row) {
    return Double.isFinite(points.x(row))
        && Double.isFinite(points.y(row))
        && Double.isFinite(points.z(row));
  }
}

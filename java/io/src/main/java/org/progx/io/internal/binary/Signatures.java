package org.progx.io.internal.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.progx.io.internal.table.Source;
import org.progx.io.internal.table.Table;

/** Tells a format by its first bytes, so that names and standard input need no extension. */
public final class Signatures {
  /** Room for the comments above a PCD header. */
  private static final int HEAD_BYTES = 4096;

  /** Formats that people try, and what to do with each. */
  private static final Map<String, String> NOT_READ =
      Map.of(
          "PK\3\4", "ZIP files are not read; save a workbook as CSV, and an .npz as .npy",
          "\37\213", "gzip files are not read; unpack it first",
          "\320\317\21\340", "Excel workbooks are not read; save the sheet as CSV",
          "ASTM-E57", "E57 is not read; convert it with 'pdal translate in.e57 out.las'",
          "\211HDF", "HDF5 is not read; save the array as .npy or CSV",
          "\211PNG", "it is an image, not a file of points",
          "\377\330\377", "it is an image, not a file of points");

  private Signatures() {}

  /** The file's table; empty if it has no signature, as a text table has none. */
  public static Optional<Table> read(Source source, byte[] bytes) throws IOException {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
    Cursor in = new Cursor(source, bytes);
    if (head.lines().findFirst().orElse("").strip().equalsIgnoreCase("ply")) {
      return Optional.of(PlyReader.read(in));
    }
    if (head.startsWith("LASF")) {
      return Optional.of(LasReader.read(in));
    }
    if (head.startsWith("\223NUMPY")) {
      return Optional.of(NpyReader.read(in));
    }
    if (head.startsWith("MATLAB") && head.contains("MAT-file")) {
      return Optional.of(MatReader.read(in));
    }
    if (isPcd(head)) {
      return Optional.of(PcdReader.read(in));
    }
    for (Map.Entry<String, String> format : NOT_READ.entrySet()) {
      if (head.startsWith(format.getKey())) {
        throw source.error(format.getValue());
      }
    }
    return Optional.empty();
  }

  private static boolean isPcd(String head) {
    return head.startsWith("# .PCD")
        || head.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("VERSION"))
            .limit(1)
            .anyMatch(line -> line.startsWith("FIELDS"));
  }
}

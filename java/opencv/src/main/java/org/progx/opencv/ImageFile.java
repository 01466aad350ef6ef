package org.progx.opencv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.opencv.core.CvException;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;

/** Decodes still images. */
final class ImageFile {
  private static final Set<String> EXTENSIONS =
      Set.of("bmp", "jp2", "jpeg", "jpg", "pgm", "png", "pnm", "ppm", "tif", "tiff", "webp");

  /** Bytes. The file is read into one array. */
  private static final long MAX_LENGTH = 1L << 30;

  private ImageFile() {}

  static boolean isNamedAsOne(Path file) {
    return EXTENSIONS.contains(extension(file));
  }

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  static void requireFile(Path file) throws NoSuchFileException {
    if (!Files.isRegularFile(file)) {
      throw new NoSuchFileException(file.toString(), null, "no such file");
    }
  }

  /** The pixels as 8-bit BGR, turned upright as the file's EXIF tag says. */
  static Mat read(Path file) throws IOException {
    requireFile(file);
    long length = Files.size(file);
    if (length == 0 || length > MAX_LENGTH) {
      throw new IOException(file + (length == 0 ? ": the file is empty" : ": larger than 1 GiB"));
    }
    OpenCvLoader.load();
    // Java opens the file, because OpenCV cannot open every name on Windows.
    try (var scope = new MatScope()) {
      Mat bytes = scope.own(new MatOfByte(Files.readAllBytes(file)));
      Mat image = Imgcodecs.imdecode(bytes, Imgcodecs.IMREAD_COLOR);
      if (image.empty()) {
        throw new IOException(file + ": damaged, or not a PNG, JPEG, TIFF, WebP, BMP or PNM image");
      }
      return image;
    } catch (CvException e) {
      throw new IOException(file + ": cannot be decoded: " + e.getMessage(), e);
    }
  }
}

package org.progx.opencv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.opencv.core.Mat;

/** A clip with one image file for each frame. */
final class StillFrames implements Clip {
  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

  private final List<Path> files;
  private int current = -1;

  private StillFrames(List<Path> files) {
    this.files = files;
  }

  static StillFrames of(Path image) {
    return new StillFrames(List.of(image));
  }

  /** The folder's visible images by name, with numbers in order: 9.png comes before 10.png. */
  static StillFrames inFolder(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files =
          entries
              .filter(file -> ImageFile.isNamedAsOne(file) && !name(file).startsWith("."))
              .sorted(Comparator.comparing(StillFrames::sortKey).thenComparing(StillFrames::name))
              .toList();
      if (files.isEmpty()) {
        throw new IOException(folder + ": the folder holds no images");
      }
      return new StillFrames(files);
    }
  }

  @Override
  public boolean advance() {
    return ++current < files.size();
  }

  @Override
  public Mat frame() throws IOException {
    return ImageFile.read(files.get(current));
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Puts each number's count of digits before it, so that longer numbers sort later. */
  private static String sortKey(Path file) {
    Matcher numbers = NUMBER.matcher(name(file));
    return numbers.replaceAll(number -> "%03d$1".formatted(number.group(1).length()));
  }
}

package org.progx.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.progx.internal.scene.frames.Layout;
import org.progx.opencv.Images;
import picocli.CommandLine.Option;

/** Makes inputs of images, videos and folders of frames. */
final class ImageOptions {
  /** About a second of video, over which a camera is still close to affine. */
  private static final String DEFAULT_FRAMES = "0-29";

  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

  @Option(
      names = "--frames",
      paramLabel = "FIRST-LAST",
      description =
          "The frames of a video or folder to track through. Default: " + DEFAULT_FRAMES + ".")
  private @Nullable String frames;

  private boolean tookClip;

  /**
   * The input that begins with a path, if that is an image or a clip. It may take one more
   * argument.
   */
  Optional<Input> take(Path path, Deque<String> rest, Layout rows) throws IOException {
    if (Files.isDirectory(path)) {
      List<Path> stills = rows == Layout.TRACKS ? framesIn(path) : List.of();
      return stills.isEmpty() ? Optional.empty() : Optional.of(clip(path, stills));
    }
    if (Images.isVideo(path)) {
      require(rows == Layout.TRACKS, "a video gives tracks, for motion, not " + rows);
      return Optional.of(clip(path, List.of()));
    }
    return Images.isImage(path) ? Optional.of(still(path, rest, rows)) : Optional.empty();
  }

  /** To be called once all the arguments are taken. */
  void requireFlagsUsed() {
    if (frames != null && !tookClip) {
      throw new IllegalArgumentException("--frames applies only to a video or a folder of frames");
    }
  }

  private static Input still(Path image, Deque<String> rest, Layout rows) throws IOException {
    if (rows == Layout.SEGMENTS) {
      return new ImageInput(List.of(image), List.of(image), 0, () -> Images.segments(image));
    }
    require(
        rows != Layout.TRACKS, "an image has no tracks; give a video, or the folder of the frames");
    require(rows == Layout.MATCHES, "images give matches, segments or tracks, not " + rows);
    require(
        !rest.isEmpty() && Images.isImage(Path.of(rest.getFirst())),
        "two images make one input, but no second image follows");
    Path second = Path.of(rest.removeFirst());
    List<Path> pair = List.of(image, second);
    return new ImageInput(pair, pair, 0, () -> Images.matches(image, second));
  }

  private Input clip(Path path, List<Path> stills) {
    Matcher range = RANGE.matcher(frames == null ? DEFAULT_FRAMES : frames);
    int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
    int last = range.matches() ? Integer.parseInt(range.group(2)) : 0;
    if (last <= first) {
      throw new IllegalArgumentException(
          "--frames must be FIRST-LAST, counted from 0 and at least two, but is '" + frames + "'");
    }
    tookClip = true;
    List<Path> files = Stream.concat(Stream.of(path), stills.stream()).toList();
    return new ImageInput(
        List.of(path), files, first, () -> Images.tracks(path, first, last - first + 1));
  }

  /** None if the folder has point files, as those of Hopkins 155 have beside their previews. */
  private static List<Path> framesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files = entries.toList();
      return files.stream().anyMatch(PointFolder::isPointFile)
          ? List.of()
          : files.stream().filter(Images::isImage).toList();
    }
  }

  private static void require(boolean condition, String problem) throws IOException {
    if (!condition) {
      throw new IOException(problem);
    }
  }
}

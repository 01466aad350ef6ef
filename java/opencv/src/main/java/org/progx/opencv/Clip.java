package org.progx.opencv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.opencv.core.Mat;

/** Frames, one after another. */
interface Clip extends AutoCloseable {
  /** Opens a video, a folder of frames, or an image as a clip of one frame. */
  static Clip open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return StillFrames.inFolder(path);
    }
    return ImageFile.isNamedAsOne(path) ? StillFrames.of(path) : VideoFile.open(path);
  }

  /** Moves to the next frame, if there is one. A clip starts before its first frame. */
  boolean advance() throws IOException;

  /** The current frame as upright 8-bit BGR, for the caller to release. */
  Mat frame() throws IOException;

  @Override
  default void close() {}
}

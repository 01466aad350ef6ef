package org.progx.opencv;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.progx.Matches;
import org.progx.Segments;
import org.progx.Tracks;

/**
 * Finds the input of a fit in images and video.
 *
 * <p>Coordinates are pixels of the upright image at its full size: x to the right, y down, and the
 * centre of the top left pixel at (0, 0). An image without features gives an empty point set.
 * OpenCV is loaded by the first call that needs it, and needs no display and no GTK. All methods
 * are thread-safe.
 */
public final class Images {
  private Images() {}

  /**
   * Matches SIFT features, for homographies and fundamental matrices.
   *
   * @param first an image file
   * @param second another view of the same scene, of any size
   * @return the matches, wrong ones included
   * @throws IOException if a file is missing or is no image, or OpenCV cannot be loaded
   */
  public static Matches matches(Path first, Path second) throws IOException {
    try (var scope = new MatScope()) {
      return SiftMatcher.match(scope.own(ImageFile.read(first)), scope.own(ImageFile.read(second)));
    }
  }

  /**
   * Matches SIFT features between images in memory.
   *
   * @param first an 8-bit grey, BGR or BGRA image
   * @param second another view of the same scene, of any size
   * @return the matches, wrong ones included
   * @throws IllegalArgumentException if a matrix is empty or of another type
   */
  public static Matches matches(Mat first, Mat second) {
    try (var scope = new MatScope()) {
      return SiftMatcher.match(scope.own(copy(first)), scope.own(copy(second)));
    }
  }

  /**
   * Detects line segments, for vanishing points.
   *
   * @param image an image file
   * @return the segments that are at least 2% as long as the image's diagonal
   * @throws IOException if the file is missing or is no image, or OpenCV cannot be loaded
   */
  public static Segments segments(Path image) throws IOException {
    try (var scope = new MatScope()) {
      return SegmentDetector.detect(scope.own(ImageFile.read(image)));
    }
  }

  /**
   * Detects line segments in an image in memory.
   *
   * @param image an 8-bit grey, BGR or BGRA image
   * @return the segments that are at least 2% as long as the image's diagonal
   * @throws IllegalArgumentException if the matrix is empty or of another type
   */
  public static Segments segments(Mat image) {
    try (var scope = new MatScope()) {
      return SegmentDetector.detect(scope.own(copy(image)));
    }
  }

  /**
   * Tracks corners through part of a clip, for motions. About a second of video suits the model.
   *
   * @param clip a video file, or a folder of images that are in the order of their names
   * @param firstFrame the frame to start at, counted from 0
   * @param maxFrames the number of frames to take, unless the clip ends first; at least 2
   * @return the tracks that last at least half of those frames, with gaps before and after
   * @throws IOException if the clip cannot be read, has fewer than two frames from {@code
   *     firstFrame} on, or has frames of different sizes
   */
  public static Tracks tracks(Path clip, int firstFrame, int maxFrames) throws IOException {
    if (maxFrames < 2) {
      throw new IllegalArgumentException("maxFrames must be at least 2, but is " + maxFrames);
    }
    try (Clip frames = openAt(clip, firstFrame);
        var tracker = new Tracker()) {
      try {
        int taken = 0;
        do {
          try (var scope = new MatScope()) {
            tracker.add(scope.own(frames.frame()));
          }
        } while (++taken < maxFrames && frames.advance());
        return tracker.result();
      } catch (IllegalArgumentException e) {
        throw new IOException(clip + ": " + e.getMessage(), e);
      }
    }
  }

  /**
   * Tracks corners through frames in memory.
   *
   * @param frames at least two 8-bit grey, BGR or BGRA images of one size; each is finished with
   *     before the next is asked for
   * @return the tracks that last at least half of the frames, with gaps before and after
   * @throws IllegalArgumentException if the frames are not as described
   */
  public static Tracks tracks(Iterable<Mat> frames) {
    try (var tracker = new Tracker()) {
      for (Mat frame : frames) {
        try (var scope = new MatScope()) {
          tracker.add(scope.own(copy(frame)));
        }
      }
      return tracker.result();
    }
  }

  /**
   * Reads an image as the other methods see it, to draw a result over.
   *
   * @param source an image file, a video file or a folder of frames
   * @param frame the frame, counted from 0; an image has only frame 0
   * @return the upright image
   * @throws IOException if the source cannot be read or has no such frame
   */
  public static BufferedImage read(Path source, int frame) throws IOException {
    try (Clip frames = openAt(source, frame);
        var scope = new MatScope()) {
      var bgr = scope.own(frames.frame());
      var image = new BufferedImage(bgr.cols(), bgr.rows(), BufferedImage.TYPE_3BYTE_BGR);
      bgr.get(0, 0, ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
      return image;
    }
  }

  /**
   * Tells still images by their names, without opening them or loading OpenCV.
   *
   * @param file any path
   * @return whether it ends like a PNG, JPEG, TIFF, WebP, BMP or PNM file
   */
  public static boolean isImage(Path file) {
    return ImageFile.isNamedAsOne(file);
  }

  /**
   * Tells videos by their names, without opening them or loading OpenCV.
   *
   * @param file any path
   * @return whether it ends like an MP4, QuickTime, AVI, Matroska, WebM, MPEG or GIF file
   */
  public static boolean isVideo(Path file) {
    return VideoFile.isNamedAsOne(file);
  }

  private static Clip openAt(Path source, int frame) throws IOException {
    if (frame < 0) {
      throw new IllegalArgumentException("frames are counted from 0, but the frame is " + frame);
    }
    Clip clip = Clip.open(source);
    try {
      for (int passed = 0; passed <= frame; passed++) {
        if (!clip.advance()) {
          throw new IOException(
              "%s: has no frame %d, only %d frames".formatted(source, frame, passed));
        }
      }
      return clip;
    } catch (IOException e) {
      clip.close();
      throw e;
    }
  }

  /** From bytedeco's class to that of OpenCV's own binding, the one that loads without GTK. */
  private static org.opencv.core.Mat copy(Mat image) {
    int type = image.type();
    boolean supported =
        type == opencv_core.CV_8UC1 || type == opencv_core.CV_8UC3 || type == opencv_core.CV_8UC4;
    if (image.empty() || image.dims() != 2 || !supported) {
      throw new IllegalArgumentException(
          "an image must be 8-bit grey, BGR or BGRA, but is " + Mats.describe(image));
    }
    try {
      OpenCvLoader.load();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] pixels = new byte[Math.toIntExact(image.total() * image.channels())];
    try (Mat continuous = image.clone()) {
      continuous.data().get(pixels);
    }
    var copy = new org.opencv.core.Mat(image.rows(), image.cols(), type);
    copy.put(0, 0, pixels);
    return copy;
  }
}

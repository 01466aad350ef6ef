package org.progx.opencv;

import java.util.stream.DoubleStream;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;
import org.progx.Segments;

/** Line segments by LSD (Grompone von Gioi et al. 2010). */
final class SegmentDetector {
  /** Pixels. In larger images, noise and lens distortion break long edges into pieces. */
  private static final int MAX_SIDE = 1280;

  /** Share of the image's diagonal. Shorter segments are mostly texture, of unsure direction. */
  private static final double MIN_LENGTH = 0.02;

  private SegmentDetector() {}

  static Segments detect(Mat image) {
    try (var scope = new MatScope();
        var gray = GrayImage.of(image, MAX_SIDE)) {
      Mat lines = scope.empty();
      Imgproc.createLineSegmentDetector(Imgproc.LSD_REFINE_STD).detect(gray.pixels(), lines);
      double minLength = MIN_LENGTH * Math.hypot(gray.pixels().cols(), gray.pixels().rows());
      DoubleStream.Builder kept = DoubleStream.builder();
      for (int i = 0; i < lines.rows(); i++) {
        double[] ends = lines.get(i, 0);
        if (Math.hypot(ends[2] - ends[0], ends[3] - ends[1]) >= minLength) {
          kept.add(gray.originalX(ends[0])).add(gray.originalY(ends[1]));
          kept.add(gray.originalX(ends[2])).add(gray.originalY(ends[3]));
        }
      }
      return Segments.of(kept.build().toArray());
    }
  }
}

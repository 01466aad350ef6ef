package org.progx.opencv;

import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** A grey copy of an image, reduced if it is large, and the way back to the original's pixels. */
record GrayImage(Mat pixels, Size original) implements AutoCloseable {
  /** From 8-bit grey, BGR or BGRA. The copy's longer side has at most {@code maxSide} pixels. */
  static GrayImage of(Mat image, int maxSide) {
    Mat gray = new Mat();
    if (image.channels() == 1) {
      image.copyTo(gray);
    } else {
      Imgproc.cvtColor(image, gray, Imgproc.COLOR_BGR2GRAY);
    }
    double scale = (double) maxSide / Math.max(image.cols(), image.rows());
    if (scale < 1) {
      var size = new Size(Math.ceil(image.cols() * scale), Math.ceil(image.rows() * scale));
      Imgproc.resize(gray, gray, size, 0, 0, Imgproc.INTER_AREA);
    }
    return new GrayImage(gray, image.size());
  }

  // Whole coordinates are the centres of pixels, so scaling is about the corner at -0.5.
  double originalX(double x) {
    return (x + 0.5) * original.width / pixels.cols() - 0.5;
  }

  double originalY(double y) {
    return (y + 0.5) * original.height / pixels.rows() - 0.5;
  }

  @Override
  public void close() {
    pixels.release();
  }
}

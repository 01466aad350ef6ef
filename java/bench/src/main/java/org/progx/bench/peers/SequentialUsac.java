package org.progx.bench.peers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint2f;
import org.progx.Matches;
import org.progx.measure.Evaluation;
import org.progx.opencv.Images;

/**
 * OpenCV's USAC on one thread: fits a model, removes its inliers, and repeats until a model has too
 * few. The methods, thresholds and least supports are those that do best on AdelaideRMF.
 */
public enum SequentialUsac implements Evaluation.Method<Matches> {
  HOMOGRAPHY(15) {
    @Override
    Mat find(MatOfPoint2f first, MatOfPoint2f second, Mat mask) {
      double pixels = 2;
      return Calib3d.findHomography(
          first, second, Calib3d.USAC_ACCURATE, pixels, mask, ITERATIONS, CONFIDENCE);
    }
  },
  FUNDAMENTAL(18) {
    @Override
    Mat find(MatOfPoint2f first, MatOfPoint2f second, Mat mask) {
      double pixels = 1;
      return Calib3d.findFundamentalMat(
          first, second, Calib3d.USAC_MAGSAC, pixels, CONFIDENCE, ITERATIONS, mask);
    }
  };

  private static final int ITERATIONS = 10_000;
  private static final double CONFIDENCE = 0.99;

  private final int minSupport;

  SequentialUsac(int minSupport) {
    this.minSupport = minSupport;
  }

  /** Loads OpenCV's binaries, as any first use of our image module does, and names its version. */
  public static String load() {
    try (var blank = new org.bytedeco.opencv.opencv_core.Mat(64, 64, CvType.CV_8U, Scalar.BLACK)) {
      var unused = Images.segments(blank);
    }
    Core.setNumThreads(1);
    return "OpenCV " + Core.VERSION;
  }

  abstract Mat find(MatOfPoint2f first, MatOfPoint2f second, Mat mask);

  /** These calls take no seed: only the order of the rows varies their samples. */
  @Override
  public int[] label(Matches matches, long seed) {
    int[] labels = new int[matches.size()];
    int[] left = IntStream.range(0, labels.length).toArray();
    for (int label = 1; left.length >= minSupport; label++) {
      int[] inliers = inliers(matches, left);
      if (inliers.length < minSupport) {
        break;
      }
      for (int row : inliers) {
        labels[row] = label;
      }
      left = Arrays.stream(left).filter(row -> labels[row] == 0).toArray();
    }
    return labels;
  }

  private int[] inliers(Matches matches, int[] rows) {
    MatOfPoint2f first = imagePoints(matches, rows, 0);
    MatOfPoint2f second = imagePoints(matches, rows, 2);
    Mat mask = new Mat();
    Mat model = find(first, second, mask);
    byte[] isInlier = new byte[rows.length];
    if (!model.empty()) {
      mask.get(0, 0, isInlier);
    }
    for (Mat mat : new Mat[] {first, second, mask, model}) {
      mat.release();
    }
    return IntStream.range(0, rows.length)
        .filter(i -> isInlier[i] != 0)
        .map(i -> rows[i])
        .toArray();
  }

  private static MatOfPoint2f imagePoints(Matches matches, int[] rows, int column) {
    float[] values = new float[2 * rows.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) matches.coordinate(rows[i / 2], column + i % 2);
    }
    MatOfPoint2f points = new MatOfPoint2f();
    points.create(rows.length, 1, CvType.CV_32FC2);
    points.put(0, 0, values);
    return points;
  }
}

package org.progx.opencv;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.DMatch;
import org.bytedeco.opencv.opencv_core.DMatchVector;
import org.bytedeco.opencv.opencv_core.KeyPointVector;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point2f;
import org.opencv.core.CvType;
import org.progx.Correspondences;
import org.progx.Intrinsics;
import org.progx.Matches;
import org.progx.Matrix3;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segments;
import org.progx.Vector3;

/**
 * Converts between OpenCV's types and ours. Everything is copied, and units are kept.
 *
 * <p>A matrix of points may be of any depth and laid out in any of OpenCV's usual ways: a row for
 * each point, or one row or column with a channel for each coordinate.
 */
public final class Mats {
  private Mats() {}

  /**
   * Reads points in the plane.
   *
   * @param points x and y for each point
   * @return the points, in the same order
   */
  public static Points2 toPoints2(Mat points) {
    return Points2.of(values(points, 2));
  }

  /**
   * Reads the positions of key points.
   *
   * @param keyPoints what a feature detector gave
   * @return their positions in pixels, in the same order
   */
  public static Points2 toPoints2(KeyPointVector keyPoints) {
    double[] values = new double[Math.toIntExact(2 * keyPoints.size())];
    for (int i = 0; i < keyPoints.size(); i++) {
      putPosition(keyPoints, i, values, 2 * i);
    }
    return Points2.of(values);
  }

  /**
   * Reads points in space.
   *
   * @param points x, y and z for each point, or an image of three channels, such as {@code
   *     reprojectImageTo3D} gives
   * @return the points in the same order, an image's row by row
   */
  public static Points3 toPoints3(Mat points) {
    return Points3.of(values(points, 3));
  }

  /**
   * Reads line segments.
   *
   * @param segments x1, y1, x2 and y2 for each, as LSD and {@code HoughLinesP} give them
   * @return the segments, in the same order
   */
  public static Segments toSegments(Mat segments) {
    return Segments.of(values(segments, 4));
  }

  /**
   * Pairs two lists of points, as {@code findHomography} takes them.
   *
   * @param first x and y in the first image
   * @param second as many points in the second image
   * @return the matches, in the same order
   */
  public static Matches toMatches(Mat first, Mat second) {
    return Matches.of(sideBySide(first, second, 2));
  }

  /**
   * Looks up the key points that a descriptor matcher paired.
   *
   * @param query the key points of the first image
   * @param train the key points of the second image
   * @param matches the pairs
   * @return a row for each pair, in the same order, in pixels
   */
  public static Matches toMatches(
      KeyPointVector query, KeyPointVector train, DMatchVector matches) {
    double[] values = new double[Math.toIntExact(4 * matches.size())];
    for (int i = 0; i < matches.size(); i++) {
      DMatch match = matches.get(i);
      putPosition(query, match.queryIdx(), values, 4 * i);
      putPosition(train, match.trainIdx(), values, 4 * i + 2);
    }
    return Matches.of(values);
  }

  /**
   * Pairs image points with the points of an object.
   *
   * @param imagePoints u and v, in pixels
   * @param objectPoints as many x, y and z
   * @return the correspondences, in the same order
   */
  public static Correspondences toCorrespondences(Mat imagePoints, Mat objectPoints) {
    return Correspondences.of(sideBySide(imagePoints, objectPoints, 3));
  }

  /**
   * Reads a camera matrix.
   *
   * @param cameraMatrix 3×3 without skew, as {@code calibrateCamera} gives it
   * @return its focal lengths and principal point, in pixels
   */
  public static Intrinsics toIntrinsics(Mat cameraMatrix) {
    double[] k = values(cameraMatrix, 3);
    if (k.length != 9 || k[1] != 0 || k[3] != 0 || k[6] != 0 || k[7] != 0 || k[8] != 1) {
      throw new IllegalArgumentException(
          "a camera matrix must be 3x3, of the form [fx 0 cx; 0 fy cy; 0 0 1]");
    }
    return new Intrinsics(k[0], k[4], k[2], k[5]);
  }

  /**
   * Converts a homography's or a fundamental matrix's {@code matrix()}, or a pose's {@code
   * rotation()}. OpenCV's conventions for them are ours.
   *
   * @param matrix any matrix
   * @return a new 3×3 {@code CV_64F} matrix
   */
  public static Mat toMat(Matrix3 matrix) {
    return threeRows(matrix.toArray());
  }

  /**
   * Converts a pose's {@code translation()}, a vanishing point's {@code point()}, or a normal.
   *
   * @param vector any vector
   * @return a new 3×1 {@code CV_64F} matrix
   */
  public static Mat toMat(Vector3 vector) {
    return threeRows(vector.toArray());
  }

  static String describe(Mat mat) {
    return "%sx%s of %s".formatted(mat.rows(), mat.cols(), CvType.typeToString(mat.type()));
  }

  private static Mat threeRows(double[] values) {
    var mat = new Mat(3, values.length / 3, opencv_core.CV_64F);
    new DoublePointer(mat.data()).put(values);
    return mat;
  }

  private static double[] values(Mat points, int width) {
    if (points.empty()) {
      return new double[0];
    }
    if (points.channels() != width && (points.channels() != 1 || points.cols() != width)) {
      throw new IllegalArgumentException(
          "the matrix must have %1$s columns or %1$s channels, but is %2$s"
              .formatted(width, describe(points)));
    }
    try (var doubles = new Mat()) {
      points.convertTo(doubles, opencv_core.CV_64F);
      double[] values = new double[Math.toIntExact(points.total() * points.channels())];
      new DoublePointer(doubles.data()).get(values);
      return values;
    }
  }

  private static double[] sideBySide(Mat imagePoints, Mat others, int otherWidth) {
    double[] left = values(imagePoints, 2);
    double[] right = values(others, otherWidth);
    int count = left.length / 2;
    if (right.length / otherWidth != count) {
      throw new IllegalArgumentException(
          "both matrices must hold as many points, but they hold %s and %s"
              .formatted(count, right.length / otherWidth));
    }
    double[] rows = new double[left.length + right.length];
    for (int row = 0; row < count; row++) {
      System.arraycopy(left, 2 * row, rows, (2 + otherWidth) * row, 2);
      System.arraycopy(right, otherWidth * row, rows, (2 + otherWidth) * row + 2, otherWidth);
    }
    return rows;
  }

  /** The index is checked here because the vector reads past its end without complaint. */
  private static void putPosition(KeyPointVector keyPoints, int index, double[] values, int at) {
    if (index < 0 || index >= keyPoints.size()) {
      throw new IllegalArgumentException(
          "a match refers to key point %s, but there are %s".formatted(index, keyPoints.size()));
    }
    Point2f position = keyPoints.get(index).pt();
    values[at] = position.x();
    values[at + 1] = position.y();
  }
}

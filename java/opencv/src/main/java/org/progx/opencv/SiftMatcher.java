package org.progx.opencv;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.KeyPoint;
import org.opencv.core.Mat;
import org.opencv.core.MatOfKeyPoint;
import org.opencv.features2d.SIFT;
import org.progx.Matches;
import org.progx.Vector2;

/** SIFT features (Lowe 2004) that are each other's nearest neighbour, and clearly so. */
final class SiftMatcher {
  /** Pixels. SIFT's pyramid takes about 240 bytes for each pixel of the image. */
  private static final int MAX_SIDE = 1600;

  /** Matching takes time in proportion to the square of this. */
  private static final int MAX_FEATURES = 6000;

  /** Half of OpenCV's default, so that dim surfaces get features too. */
  private static final double CONTRAST_THRESHOLD = 0.02;

  // Lowe's values: scales per octave, ratio of principal curvatures, blur in pixels, and the
  // largest ratio of the distances to the nearest and the second nearest descriptor.
  private static final int OCTAVE_LAYERS = 3;
  private static final double EDGE_THRESHOLD = 10;
  private static final double SIGMA = 1.6;
  private static final double MAX_DISTANCE_RATIO = 0.8;

  private record Features(List<Vector2> positions, Mat descriptors) {}

  /** For each query, its two nearest candidates and their distances, nearest first. */
  private record Neighbors(Mat indices, Mat distances) {
    int nearest(int query) {
      return (int) indices.get(query, 0)[0];
    }

    boolean isDistinct(int query) {
      return distances.get(query, 0)[0] < MAX_DISTANCE_RATIO * distances.get(query, 1)[0];
    }
  }

  private SiftMatcher() {}

  static Matches match(Mat firstImage, Mat secondImage) {
    try (var scope = new MatScope()) {
      Features first = detect(firstImage, scope);
      Features second = detect(secondImage, scope);
      if (first.positions.size() < 2 || second.positions.size() < 2) {
        return Matches.of(new double[0]);
      }
      Neighbors forward = neighbors(first, second, scope);
      Neighbors backward = neighbors(second, first, scope);
      // A set, because SIFT repeats a position for each of its dominant orientations.
      Set<List<Vector2>> pairs = new LinkedHashSet<>();
      for (int i = 0; i < first.positions.size(); i++) {
        int partner = forward.nearest(i);
        if (forward.isDistinct(i) && backward.nearest(partner) == i) {
          pairs.add(List.of(first.positions.get(i), second.positions.get(partner)));
        }
      }
      return Matches.of(
          pairs.stream()
              .flatMap(List::stream)
              .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
              .toArray());
    }
  }

  private static Features detect(Mat image, MatScope scope) {
    try (var gray = GrayImage.of(image, MAX_SIDE)) {
      var keyPoints = scope.own(new MatOfKeyPoint());
      Mat descriptors = scope.empty();
      SIFT.create(MAX_FEATURES, OCTAVE_LAYERS, CONTRAST_THRESHOLD, EDGE_THRESHOLD, SIGMA, true)
          .detectAndCompute(gray.pixels(), scope.empty(), keyPoints, descriptors);
      toRootSift(descriptors, scope);
      return new Features(
          keyPoints.toList().stream().map(point -> position(point, gray)).toList(), descriptors);
    }
  }

  private static Vector2 position(KeyPoint point, GrayImage gray) {
    return new Vector2(gray.originalX(point.pt.x), gray.originalY(point.pt.y));
  }

  /** Makes Euclidean distance compare the histograms as Hellinger's kernel does (RootSIFT). */
  private static void toRootSift(Mat descriptors, MatScope scope) {
    for (int i = 0; i < descriptors.rows(); i++) {
      Mat row = scope.own(descriptors.row(i));
      Core.normalize(row, row, 1, 0, Core.NORM_L1);
      Core.sqrt(row, row);
    }
  }

  private static Neighbors neighbors(Features queries, Features candidates, MatScope scope) {
    Mat distances = scope.empty();
    Mat indices = scope.empty();
    Core.batchDistance(
        queries.descriptors,
        candidates.descriptors,
        distances,
        CvType.CV_32F,
        indices,
        Core.NORM_L2,
        2);
    return new Neighbors(indices, distances);
  }
}

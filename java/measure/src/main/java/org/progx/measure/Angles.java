package org.progx.measure;

import java.util.List;
import java.util.stream.IntStream;
import org.progx.Matrix3;
import org.progx.Vector3;

/** The errors of models whose truth is a direction or a rotation, and not labels. */
public final class Angles {
  private static final double AUC_DEGREES = 10;

  private Angles() {}

  /**
   * Per true direction, the angle to its match among as many of the first found ones, with the
   * least sum of angles; 90 without a match.
   */
  public static List<Double> matchedDegrees(List<Vector3> truth, List<Vector3> found) {
    double[][] closeness = new double[truth.size()][Math.min(truth.size(), found.size())];
    for (int t = 0; t < truth.size(); t++) {
      for (int f = 0; f < closeness[t].length; f++) {
        double cosine = truth.get(t).normalized().dot(found.get(f).normalized());
        closeness[t][f] = 90 - degreesOf(Math.abs(cosine));
      }
    }
    int[] matches = Assignment.maximize(closeness);
    return IntStream.range(0, truth.size())
        .mapToObj(t -> matches[t] == Assignment.NONE ? 90 : 90 - closeness[t][matches[t]])
        .toList();
  }

  /** The angle of the turn from one rotation to another. */
  public static double degreesBetween(Matrix3 rotation, Matrix3 other) {
    Matrix3 turn = rotation.transpose().times(other);
    return degreesOf((turn.get(0, 0) + turn.get(1, 1) + turn.get(2, 2) - 1) / 2);
  }

  /** The area under the curve of recall against error, up to 10 degrees; from 0 to 1. */
  public static double auc(List<Double> degrees) {
    return degrees.stream()
        .mapToDouble(angle -> Math.max(0, 1 - angle / AUC_DEGREES))
        .average()
        .orElseThrow();
  }

  private static double degreesOf(double cosine) {
    return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
  }
}

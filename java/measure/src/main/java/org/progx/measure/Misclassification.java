package org.progx.measure;

import java.util.Arrays;

/**
 * One labelling against the truth, after matching found to true structures one to one so that most
 * points agree. The outlier label, 0, matches only itself.
 *
 * @param error the share of points with the wrong label, from 0 to 1
 * @param structures the number of true structures
 * @param missed true structures whose match does not hold over half of their points
 * @param spurious instances that are no such match
 */
public record Misclassification(double error, int structures, int missed, int spurious) {
  /** Structures may have any positive labels. */
  public static Misclassification of(int[] truth, int[] found) {
    if (truth.length != found.length) {
      throw new IllegalArgumentException(
          "there are " + truth.length + " true labels but " + found.length + " found");
    }
    int[] structures = distinct(truth);
    int[] instances = distinct(found);
    double[][] overlap = new double[structures.length][instances.length];
    int[] sizes = new int[structures.length];
    double correct = 0;
    for (int row = 0; row < truth.length; row++) {
      int structure = Arrays.binarySearch(structures, truth[row]);
      int instance = Arrays.binarySearch(instances, found[row]);
      if (structure >= 0) {
        sizes[structure]++;
      }
      if (structure >= 0 && instance >= 0) {
        overlap[structure][instance]++;
      }
      correct += structure < 0 && instance < 0 ? 1 : 0;
    }
    int[] matches = Assignment.maximize(overlap);
    int held = 0;
    for (int s = 0; s < structures.length; s++) {
      double shared = matches[s] == Assignment.NONE ? 0 : overlap[s][matches[s]];
      correct += shared;
      held += 2 * shared > sizes[s] ? 1 : 0;
    }
    return new Misclassification(
        (truth.length - correct) / Math.max(1, truth.length),
        structures.length,
        structures.length - held,
        instances.length - held);
  }

  private static int[] distinct(int[] labels) {
    return Arrays.stream(labels).filter(label -> label != 0).distinct().sorted().toArray();
  }
}

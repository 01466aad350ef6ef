package org.progx.measure;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.progx.PointSet;

/** Points, and the true label of each: 0 for an outlier. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record LabeledScene<P extends PointSet>(P points, int[] truth) {
  /** The same rows, with their normals and labels, in a random order. */
  @SuppressWarnings("unchecked") // Each kind of point set selects its own kind.
  public LabeledScene<P> shuffled(long seed) {
    int[] order = new int[truth.length];
    SplittableRandom random = new SplittableRandom(seed);
    for (int row = 0; row < order.length; row++) {
      int other = random.nextInt(row + 1);
      order[row] = order[other];
      order[other] = row;
    }
    return new LabeledScene<>(
        (P) points.select(order), Arrays.stream(order).map(row -> truth[row]).toArray());
  }
}

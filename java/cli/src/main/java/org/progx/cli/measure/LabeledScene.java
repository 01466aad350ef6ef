package org.progx.cli.measure;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.progx.Correspondences;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segments;
import org.progx.Tracks;

/** Points, and the true label of each: 0 for an outlier. */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record LabeledScene<P extends PointSet>(P points, int[] truth) {
  /** The same rows, with their normals and labels, in a random order. */
  @SuppressWarnings("unchecked") // Each kind of point set is final, and is rebuilt as itself.
  public LabeledScene<P> shuffled(long seed) {
    int[] order = new int[truth.length];
    SplittableRandom random = new SplittableRandom(seed);
    for (int row = 0; row < order.length; row++) {
      int other = random.nextInt(row + 1);
      order[row] = order[other];
      order[other] = row;
    }
    return new LabeledScene<>(
        (P) reordered(order), Arrays.stream(order).map(row -> truth[row]).toArray());
  }

  private PointSet reordered(int[] order) {
    int dimension = points.dimension();
    double[] values = new double[order.length * dimension];
    Arrays.setAll(values, i -> points.coordinate(order[i / dimension], i % dimension));
    if (points instanceof Points3 cloud) {
      Points3 moved = Points3.of(values);
      return cloud.hasNormals() ? moved.withNormals(normals(cloud, order)) : moved;
    } else if (points instanceof Points2) {
      return Points2.of(values);
    } else if (points instanceof Matches) {
      return Matches.of(values);
    } else if (points instanceof Segments) {
      return Segments.of(values);
    }
    return points instanceof Tracks tracks
        ? Tracks.of(values, tracks.frames())
        : Correspondences.of(values);
  }

  private static double[] normals(Points3 cloud, int[] order) {
    return Arrays.stream(order)
        .mapToObj(row -> cloud.normal(row).toArray())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}

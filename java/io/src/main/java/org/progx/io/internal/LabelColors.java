package org.progx.io.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.progx.Instance;
import org.progx.PointSet;
import org.progx.Segmentation;

/**
 * The colours of labels, in pictures and in PLY files. Each label has a style, which gives its
 * colour: 0 is grey, and from 1 on the colours come in rounds.
 */
public final class LabelColors {
  private static final int OUTLIER = 0xB4B4B4;

  /**
   * Okabe and Ito's colours for colour-blind readers. Tol's wine and indigo replace their black,
   * and their pink, which deuteranopes take for the outliers' grey.
   */
  private static final List<Integer> INSTANCES =
      List.of(0x0072B2, 0xE69F00, 0x009E73, 0x882255, 0x56B4E9, 0xD55E00, 0x332288, 0xF0E442);

  /** After this many instances the colours repeat. */
  public static final int COUNT = INSTANCES.size();

  /** An instance with this share of the inliers, such as the ground, is behind all the others. */
  private static final double BACKGROUND_SHARE = 1 / 3.0;

  private LabelColors() {}

  /**
   * The style of each label. It is the label itself unless a neighbour has that colour; then it is
   * the one of the same round whose colour is least near.
   */
  public static int[] styles(PointSet points, Segmentation<?> result) {
    int[] styles = IntStream.rangeClosed(0, result.instances().size()).toArray();
    if (result.instances().size() <= COUNT) {
      return styles;
    }
    var adjacency = new Adjacency(points, result);
    int inliers = result.instances().stream().mapToInt(Instance::support).sum();
    double[] reserved = new double[COUNT];
    for (int color = 0; color < COUNT; color++) {
      if (result.instances().get(color).support() > BACKGROUND_SHARE * inliers) {
        reserved[color] = Double.POSITIVE_INFINITY;
      }
    }
    for (int label = COUNT + 1; label < styles.length; label++) {
      double[] clashes = reserved.clone();
      adjacency
          .earlierNeighbors(label)
          .forEach((other, weight) -> clashes[(styles[other] - 1) % COUNT] += weight);
      int own = (label - 1) % COUNT;
      styles[label] += leastFrom(own, clashes) - own;
    }
    return styles;
  }

  /** As 0xRRGGBB. */
  public static int rgb(int style) {
    return style == 0 ? OUTLIER : INSTANCES.get((style - 1) % COUNT);
  }

  /** Of equal ones, the first in turn from a start. */
  private static int leastFrom(int start, double[] clashes) {
    int best = start;
    for (int step = 1; step < COUNT; step++) {
      int color = (start + step) % COUNT;
      best = clashes[color] < clashes[best] ? color : best;
    }
    return best;
  }
}

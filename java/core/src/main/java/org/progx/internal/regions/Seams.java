package org.progx.internal.regions;

import static org.progx.internal.regions.Fitter.square;

import org.progx.internal.graph.IntList;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Level;

/**
 * Moves each border between regions to where their models cross. The first region at a shallow
 * ridge grows far down the other side, where single points are too noisy to tell which is right.
 */
final class Seams {
  /** Of 11 degrees. At a sharper edge, single points tell the sides apart. */
  private static final double SEAM_COSINE = 0.98;

  private final Fitter fitter;
  private final Level level;
  private final Regions regions;
  private final boolean[] moved;
  private final IntList front = new IntList();

  private Seams(Fitter fitter, Regions regions) {
    this.fitter = fitter;
    this.regions = regions;
    level = fitter.survey.level(0);
    moved = new boolean[fitter.survey.size()];
  }

  /** Members are not listed anew. */
  static void moveSeams(Fitter fitter, Regions regions) {
    Seams seams = new Seams(fitter, regions);
    for (int point = 0; point < fitter.survey.size(); point++) {
      if (regions.labels[point] != 0) {
        seams.pushFrom(point);
      }
    }
  }

  private void pushFrom(int start) {
    int[] labels = regions.labels;
    int label = labels[start];
    front.add(start);
    while (front.size() > 0) {
      int from = front.removeLast();
      for (int k = 0; k < level.degree; k++) {
        int point = level.neighbor(from, k);
        if (labels[point] != label
            && labels[point] != 0
            && !moved[point]
            && prefers(point, label)) {
          labels[point] = label;
          moved[point] = true;
          front.add(point);
        }
      }
    }
  }

  // The point's whole neighbourhood decides.
  private boolean prefers(int point, int label) {
    int own = regions.labels[point];
    Structure present = regions.get(own).structure;
    Structure rival = regions.get(label).structure;
    if (Math.abs(fitter.normal(present, point).dot(fitter.normal(rival, point))) < SEAM_COSINE) {
      return false;
    }
    double gain = 0;
    for (int k = 0; k < level.degree; k++) {
      int other = level.neighbor(point, k);
      if (regions.labels[other] == own || regions.labels[other] == label) {
        gain += square(fitter.offset(present, other)) - square(fitter.offset(rival, other));
      }
    }
    return gain > 0;
  }
}

package org.progx.internal.scene.frames;

import java.util.Arrays;

/** The few nearest of some candidates, nearest first. Of equals, the earlier offer wins. */
final class Shortlist {
  private final int[] candidates;
  private final double[] distances;
  private int size;

  Shortlist(int capacity) {
    candidates = new int[capacity + 1];
    distances = new double[capacity + 1];
  }

  void offer(int candidate, double distance) {
    int place = size;
    for (; place > 0 && distances[place - 1] > distance; place--) {
      candidates[place] = candidates[place - 1];
      distances[place] = distances[place - 1];
    }
    candidates[place] = candidate;
    distances[place] = distance;
    size = Math.min(size + 1, candidates.length - 1);
  }

  int[] candidates() {
    return Arrays.copyOf(candidates, size);
  }
}

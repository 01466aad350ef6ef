package org.progx.internal.graph;

/** What the compound model does to its labelling, for tests that have none. */
final class Labelings {
  private Labelings() {}

  static void apply(Labeling labeling, Move move, int alpha, int[] alphaCosts) {
    for (int i = 0; i < move.size(); i++) {
      int point = move.point(i);
      labeling.sizes[labeling.labels[point]]--;
      labeling.labels[point] = alpha;
      labeling.costs[point] = alphaCosts[point];
    }
    labeling.sizes[alpha] += move.size();
  }
}

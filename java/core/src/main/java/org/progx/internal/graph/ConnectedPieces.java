package org.progx.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.progx.internal.parallel.Workers;

/** Parts points where the gaps between them are far longer than their own spacing there. */
public final class ConnectedPieces {
  /** The usual neighbour to give a point's spacing. A stray point's farthest ones are far. */
  public static final int SPACING_NEIGHBOR = 8;

  /** A piece with a smaller share of the largest is taken for strays. */
  public static final double LEAST_PIECE_SHARE = 0.02;

  // Two points are connected if one is among this many of the other's nearest, and the link is no
  // stretch for either.
  private static final int LINKS = 16;
  private static final float SQUARED_STRETCH = 16;

  private ConnectedPieces() {}

  /**
   * Of two or more points, whose positions come row by row. The spacing is the distance to the nth
   * neighbour. The largest piece is first.
   */
  public static List<IntList> of(int[] points, float[] positions, int nth, Workers workers) {
    int count = points.length;
    KdTree tree = new KdTree(positions, positions.length / count, workers);
    int links = Math.min(LINKS, count - 1);
    int[] neighbors = new int[count * links];
    float[] squared = new float[neighbors.length];
    tree.nearestNeighbors(0, count, links, neighbors, squared, 0);

    int spacing = Math.min(nth, links / 2);
    DisjointSets sets = new DisjointSets(count);
    for (int a = 0; a < count; a++) {
      for (int link = a * links; link < (a + 1) * links; link++) {
        int b = neighbors[link];
        float span = Math.min(squared[a * links + spacing], squared[b * links + spacing]);
        if (squared[link] <= SQUARED_STRETCH * span) {
          sets.join(a, b);
        }
      }
    }
    List<IntList> pieces = new ArrayList<>();
    int[] pieceOf = new int[count]; // counting from 1
    for (int rank = 0; rank < count; rank++) {
      int root = sets.rootOf(rank);
      if (pieceOf[root] == 0) {
        pieces.add(new IntList());
        pieceOf[root] = pieces.size();
      }
      pieces.get(pieceOf[root] - 1).add(points[tree.order()[rank]]);
    }
    pieces.sort(Comparator.comparingInt(IntList::size).reversed());
    return pieces;
  }
}

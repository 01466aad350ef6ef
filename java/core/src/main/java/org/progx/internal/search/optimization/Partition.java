package org.progx.internal.search.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.progx.internal.evidence.Energy;
import org.progx.internal.graph.NeighborGraph;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.CompoundModel;

/** Ways in which an instance might really be two. */
public final class Partition {
  /** Sorts sets of points; the sort of a list or an array is stable. */
  private static final Comparator<int[]> LARGEST_FIRST =
      (a, b) -> Integer.compare(b.length, a.length);

  private static final int MOST_PIECES = 3;
  private static final int MEANS_STEPS = 4;

  private Partition() {}

  /**
   * Parts of an instance, each ascending and with at least so many points on both sides: its
   * connected pieces but the largest, and one side of a cut across its length.
   */
  static List<int[]> partsOf(
      Scene scene, Energy energy, CompoundModel compound, int label, int least) {
    int[] members = compound.members(label);
    List<int[]> pieces =
        piecesOf(energy.graph(), compound.labeling().labels.clone(), members, least);
    List<int[]> parts = new ArrayList<>();
    for (int i = 1; i < Math.min(pieces.size(), MOST_PIECES + 1); i++) {
      Arrays.sort(pieces.get(i));
      parts.add(pieces.get(i));
    }
    int[] side = smallerSide(scene, members);
    if (side.length >= least && parts.stream().noneMatch(part -> Arrays.equals(part, side))) {
      parts.add(side);
    }
    return parts;
  }

  /** Of two sets with no point in common; all three are ascending. */
  static int[] union(int[] one, int[] other) {
    int[] both = new int[one.length + other.length];
    int a = 0;
    int b = 0;
    for (int i = 0; i < both.length; i++) {
      both[i] = b == other.length || (a < one.length && one[a] < other[b]) ? one[a++] : other[b++];
    }
    return both;
  }

  /** The members that are not in the part; all three are ascending. */
  static int[] without(int[] members, int[] part) {
    int[] rest = new int[members.length - part.length];
    int taken = 0;
    for (int i = 0; i < members.length; i++) {
      if (taken < part.length && part[taken] == members[i]) {
        taken++;
      } else {
        rest[i - taken] = members[i];
      }
    }
    return rest;
  }

  /** Largest first. Only mutual neighbours connect, whose edges are the heaviest. */
  private static List<int[]> piecesOf(NeighborGraph graph, int[] labels, int[] members, int least) {
    int label = labels[members[0]];
    int heaviest = 0;
    for (int point : members) {
      for (int arc = graph.firstArc(point); arc < graph.firstArc(point + 1); arc++) {
        heaviest = Math.max(heaviest, graph.weight(arc));
      }
    }
    List<int[]> pieces = new ArrayList<>();
    int[] piece = new int[members.length];
    for (int start : members) {
      if (labels[start] != label) {
        continue;
      }
      labels[start] = 0;
      piece[0] = start;
      int size = 1;
      for (int next = 0; next < size; next++) {
        int point = piece[next];
        for (int arc = graph.firstArc(point); arc < graph.firstArc(point + 1); arc++) {
          int other = graph.to(arc);
          if (labels[other] == label && graph.weight(arc) == heaviest) {
            labels[other] = 0;
            piece[size++] = other;
          }
        }
      }
      if (size >= least) {
        pieces.add(Arrays.copyOf(piece, size));
      }
    }
    pieces.sort(LARGEST_FIRST);
    return pieces;
  }

  /** The smaller side of 2-means, started from the halves of the kd-tree's order. */
  private static int[] smallerSide(Scene scene, int[] members) {
    int[] one = Arrays.copyOf(members, members.length / 2);
    int[] other = without(members, one);
    int[] nearer = new int[members.length];
    for (int step = 0; step < MEANS_STEPS && one.length > 0 && other.length > 0; step++) {
      double[] a = scene.meanOf(one);
      double[] b = scene.meanOf(other);
      int count = 0;
      for (int point : members) {
        nearer[count] = point;
        count += scene.squaredDistance(point, a) < scene.squaredDistance(point, b) ? 1 : 0;
      }
      one = Arrays.copyOf(nearer, count);
      other = without(members, one);
    }
    return one.length < other.length ? one : other;
  }
}

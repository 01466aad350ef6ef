package org.progx.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.progx.internal.graph.KdTree;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.optimization.Partition;

/** The connected pieces of instances. */
public final class Pieces {
  // Two points of an instance are connected if one is among this many of the other's nearest in
  // that instance, and the link is no stretch for either: at most twice as long as its own longest.
  private static final int LINKS = 16;
  private static final float SQUARED_STRETCH = 4;

  /** A piece with a smaller share of the instance's largest is taken for strays. */
  private static final double LEAST_SHARE = 0.02;

  private Pieces() {}

  /** Makes each piece an instance of its own. Pieces too small to be one become outliers. */
  public static void separate(Problem problem, Findings findings) {
    int[][] groups = Findings.groupByLabel(findings.labels, findings.size());
    List<Structure> structures = new ArrayList<>();
    IntStream.Builder offsets = IntStream.builder().add(findings.offsets[0]);
    int[] labels = new int[findings.labels.length];
    for (int label = 1; label <= findings.size(); label++) {
      Structure structure = findings.structure(label);
      int[][] pieces = piecesOf(problem, findings.scene, groups[label]);
      int required = problem.requiredSupport(findings.scene, structure.spec());
      double least = Math.max(LEAST_SHARE * pieces[0].length, required);
      for (int[] piece : pieces) {
        if (piece.length < least) {
          break;
        }
        structures.add(structure);
        offsets.accept(findings.offsets[label]);
        structure = structure.withPredecessor(0);
        for (int point : piece) {
          labels[point] = structures.size();
        }
      }
    }
    findings.structures.clear();
    findings.structures.addAll(structures);
    findings.offsets = offsets.build().toArray();
    findings.labels = labels;
  }

  /** Largest first. There are at least two members. */
  private static int[][] piecesOf(Problem problem, Scene scene, int[] members) {
    int count = members.length;
    int dimension = scene.positionDimension;
    float[] positions = new float[count * dimension];
    for (int i = 0; i < count; i++) {
      System.arraycopy(
          scene.positions, members[i] * dimension, positions, i * dimension, dimension);
    }
    KdTree tree = new KdTree(positions, dimension, problem.workers());
    int links = Math.min(LINKS, count - 1);
    int[] neighbors = new int[count * links];
    float[] squared = new float[neighbors.length];
    tree.nearestNeighbors(0, count, links, neighbors, squared);

    // A stray point's longest link is long, so its half-way neighbour sets what it may span.
    float[] spans = new float[count];
    int[] parents = new int[count];
    for (int rank = 0; rank < count; rank++) {
      spans[rank] = SQUARED_STRETCH * squared[rank * links + links / 2];
      parents[rank] = rank;
    }
    for (int a = 0; a < count; a++) {
      for (int link = a * links; link < (a + 1) * links; link++) {
        int b = neighbors[link];
        if (squared[link] <= SQUARED_STRETCH * Math.min(spans[a], spans[b])) {
          int root = rootOf(parents, a);
          parents[root] = rootOf(parents, b);
        }
      }
    }
    int[] roots = new int[count];
    Arrays.setAll(roots, rank -> rootOf(parents, rank));
    int[][] pieces = Findings.groupByLabel(roots, count - 1);
    for (int[] piece : pieces) {
      Arrays.setAll(piece, i -> members[tree.order()[piece[i]]]);
    }
    Arrays.sort(pieces, Partition.LARGEST_FIRST);
    return pieces;
  }

  private static int rootOf(int[] parents, int start) {
    int node = start;
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }
}

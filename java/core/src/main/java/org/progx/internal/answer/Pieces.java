package org.progx.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.progx.internal.graph.ConnectedPieces;
import org.progx.internal.graph.IntList;
import org.progx.internal.graph.Labeling;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.scene.Scene;

/** The connected pieces of instances. */
public final class Pieces {
  private Pieces() {}

  /** Makes each piece an instance of its own. Pieces too small to be one become outliers. */
  public static void separate(Problem problem, Findings findings) {
    int[][] groups = Labeling.groupByLabel(findings.labels, findings.size());
    List<Structure> structures = new ArrayList<>();
    IntStream.Builder offsets = IntStream.builder().add(findings.offsets[0]);
    int[] labels = new int[findings.labels.length];
    for (int label = 1; label <= findings.size(); label++) {
      Structure structure = findings.structure(label);
      List<IntList> pieces = piecesOf(problem, findings.scene, groups[label]);
      int required = problem.requiredSupport(findings.scene, structure.spec());
      double least = Math.max(ConnectedPieces.LEAST_PIECE_SHARE * pieces.get(0).size(), required);
      for (IntList piece : pieces) {
        if (piece.size() < least) {
          break;
        }
        structures.add(structure);
        offsets.accept(findings.offsets[label]);
        structure = structure.withPredecessor(0);
        for (int point : piece.toArray()) {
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
  private static List<IntList> piecesOf(Problem problem, Scene scene, int[] members) {
    int count = members.length;
    int dimension = scene.positionDimension;
    float[] positions = new float[count * dimension];
    for (int i = 0; i < count; i++) {
      System.arraycopy(
          scene.positions, members[i] * dimension, positions, i * dimension, dimension);
    }
    return ConnectedPieces.of(
        members, positions, ConnectedPieces.SPACING_NEIGHBOR, problem.workers());
  }
}

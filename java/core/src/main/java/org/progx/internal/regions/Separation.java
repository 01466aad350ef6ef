package org.progx.internal.regions;

import java.util.Arrays;
import java.util.List;
import org.progx.internal.graph.ConnectedPieces;
import org.progx.internal.graph.IntList;
import org.progx.internal.scene.Level;
import org.progx.internal.scene.Survey;

/** Makes each connected piece of a region a region of its own, and its strays outliers. */
final class Separation {
  private Separation() {}

  static void separateRegions(Fitter fitter, Regions regions) {
    int known = regions.size();
    int[] pieceOf = new int[regions.labels.length];
    for (int label = 1; label <= known; label++) {
      Region whole = regions.get(label);
      List<IntList> pieces = piecesOf(fitter, regions, label, pieceOf);
      if (pieces.size() == 1) {
        continue;
      }
      regions.release(label);
      double least =
          Math.max(
              ConnectedPieces.LEAST_PIECE_SHARE * pieces.get(0).size(),
              2 * fitter.freedom(whole.spec()));
      for (IntList points : pieces) {
        if (points.size() > least) {
          Region piece = new Region(whole);
          piece.members = points;
          piece.sampled = false;
          regions.add(piece);
        }
      }
    }
  }

  /**
   * They are found on the level at which the region is thin, where a structure that crosses it
   * leaves no gap. The other members go with their nearest there.
   *
   * @param pieceOf scratch space, per point
   */
  private static List<IntList> piecesOf(Fitter fitter, Regions regions, int label, int[] pieceOf) {
    Region region = regions.get(label);
    Level level = fitter.survey.level(region.level);
    int[] members = region.members.toArray();
    int[] sparse = Arrays.stream(members).filter(point -> point % level.stride == 0).toArray();
    if (sparse.length < 2) {
      return List.of(region.members);
    }
    float[] positions = Survey.positionsOf(fitter.survey.points(), sparse);
    List<IntList> pieces =
        ConnectedPieces.of(
            sparse, positions, ConnectedPieces.SPACING_NEIGHBOR, fitter.problem.workers());
    for (int piece = 0; piece < pieces.size(); piece++) {
      for (int point : pieces.get(piece).toArray()) {
        pieceOf[point] = piece;
      }
    }
    for (int point : members) {
      for (int k = 0; k < level.degree && point % level.stride != 0; k++) {
        int other = level.neighbor(point, k);
        if (regions.labels[other] == label) {
          pieces.get(pieceOf[other]).add(point);
          break;
        }
      }
    }
    return pieces;
  }
}

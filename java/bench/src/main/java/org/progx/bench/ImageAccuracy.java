package org.progx.bench;

import static org.progx.bench.ImageSpeed.FUNDAMENTALS;
import static org.progx.bench.ImageSpeed.HOMOGRAPHIES;
import static org.progx.bench.ImageSpeed.MOTIONS;
import static org.progx.bench.Table.percent;

import java.io.IOException;
import java.util.List;
import org.progx.Energy;
import org.progx.Matches;
import org.progx.ProgressiveX;
import org.progx.bench.scenes.DataSets;
import org.progx.io.PointFile;
import org.progx.measure.LabeledScene;
import org.progx.measure.Score;

/** Error on matches and tracks. */
final class ImageAccuracy {
  /** The weight of spatial coherence in the paper's table of parameters, for every problem. */
  private static final double PAPER_EDGE_WEIGHT = 0.15;

  private ImageAccuracy() {}

  static void matches(Bench bench) throws IOException {
    DataSets data = bench.data();
    Table table = Table.ofScores("set");
    for (String set : List.of("adelaide_h", "multih")) {
      table.score(set, bench.accuracy(HOMOGRAPHIES, data.set(set, PointFile::matches)));
    }
    for (String set : List.of("adelaide_f", "kt3dmoseg_pairs")) {
      table.score(set, bench.accuracy(FUNDAMENTALS, data.set(set, PointFile::matches)));
    }
    for (String set : List.of("hopkins155", "kt3dmoseg")) {
      table.score(set, bench.accuracy(MOTIONS, data.set(set, PointFile::tracks)));
    }
  }

  static void paperEnergy(Bench bench) throws IOException {
    System.out.printf(
        "%nThresholds and weights are the paper's. Its label cost is read as squared pixels, and"
            + " divided by the squared threshold to count outliers.%n");
    Table table = Table.of("set", "threshold", "label cost", "its energy", "our energy");
    paperEnergy(bench, table, "adelaide_h", HOMOGRAPHIES, 2.9, 112.5);
    paperEnergy(bench, table, "adelaide_f", FUNDAMENTALS, 1.6, 43);
  }

  private static void paperEnergy(
      Bench bench,
      Table table,
      String set,
      ProgressiveX<Matches, ?> fitter,
      double threshold,
      double labelCost)
      throws IOException {
    List<LabeledScene<Matches>> scenes = bench.data().set(set, PointFile::matches);
    double outliers = labelCost / (threshold * threshold);
    Energy energy = Energy.truncatedQuadratic(PAPER_EDGE_WEIGHT, outliers);
    Score paper = bench.accuracy(fitter.threshold(threshold).energy(energy), scenes);
    Score ours = bench.accuracy(fitter, scenes);
    table.row(set, threshold, outliers, percent(paper.error()), percent(ours.error()));
  }
}

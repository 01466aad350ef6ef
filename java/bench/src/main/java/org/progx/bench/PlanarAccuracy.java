package org.progx.bench;

import static org.progx.bench.Table.percent;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.progx.Circle;
import org.progx.Energy;
import org.progx.Line;
import org.progx.Models;
import org.progx.Points2;
import org.progx.ProgressiveX;
import org.progx.bench.scenes.Generated;
import org.progx.io.PointFile;
import org.progx.measure.LabeledScene;
import org.progx.measure.Misclassification;
import org.progx.measure.Score;

/** Error on lines and circles. */
final class PlanarAccuracy {
  private static final ProgressiveX<Points2, Line> LINES = ProgressiveX.of(Models.line());

  /** Just above the largest residual of an inlier in these scenes. */
  private static final double THRESHOLD = 0.025;

  /** In outliers. The paper gives none for lines; this is near its two-view ones, 13 and 17. */

  // The paper gives no weights for lines. These did best of nine pairs, up to 50% outliers.
  private static final double PAPER_EDGE_WEIGHT = 0.01;

  private static final double PAPER_LABEL_COST = 25;

  private PlanarAccuracy() {}

  static void lines(Bench bench) throws IOException {
    Table table = Table.ofScores("scene");
    for (String name : List.of("stair4", "star5", "star11", "circle5")) {
      var scene = List.of(bench.data().scene("jlinkage/" + name, PointFile::points2));
      ProgressiveX<Points2, ?> fitter =
          name.startsWith("circle") ? ProgressiveX.of(Models.circle()) : LINES;
      table.score(name + " at " + THRESHOLD, bench.accuracy(fitter.threshold(THRESHOLD), scene));
      table.score(name + ", no threshold", bench.accuracy(fitter, scene));
    }
    LabeledScene<Points2> mixed = bench.data().scene("multilink/ticktoe", PointFile::points2);
    var both = ProgressiveX.of(Models.line(), Models.circle());
    table.score("multilink", bench.accuracy(both, List.of(mixed)));
    System.out.printf(
        "%nLines + circles in each run of multilink: %s%n",
        bench.census(both, mixed.points(), Line.class, Circle.class));
  }

  static void snapshots(Bench bench) throws IOException {
    LabeledScene<Points2> star = bench.data().scene("jlinkage/star11", PointFile::points2);
    Table table = Table.of("options", "snapshots", "with an instance that is no true line");
    snapshots(bench, table, "none", LINES, star);
    snapshots(bench, table, "threshold " + THRESHOLD, LINES.threshold(THRESHOLD), star);
  }

  private static void snapshots(
      Bench bench,
      Table table,
      String name,
      ProgressiveX<Points2, Line> fitter,
      LabeledScene<Points2> star) {
    List<Misclassification> seen = new ArrayList<>();
    for (int seed = 0; seed < bench.runs(); seed++) {
      LabeledScene<Points2> scene = star.shuffled(seed);
      var unused =
          fitter
              .seed(seed)
              .fit(scene.points(), s -> seen.add(Misclassification.of(scene.truth(), s.labels())));
    }
    table.row(name, seen.size(), seen.stream().filter(s -> s.spurious() > 0).count());
  }

  static void sweep(Bench bench) throws IOException {
    LabeledScene<Points2> inliers = bench.data().scene("jlinkage/star11_o0", PointFile::points2);
    Energy energy = Energy.truncatedQuadratic(PAPER_EDGE_WEIGHT, PAPER_LABEL_COST);
    var methods =
        List.of(Bench.method(LINES), Bench.method(LINES.threshold(THRESHOLD).energy(energy)));
    Bench.warmUp(methods, method -> method.label(inliers.points(), 0));
    System.out.printf(
        "%nOurs has no options. The paper's energy has threshold %s, edge weight %s and label cost %s.%n",
        THRESHOLD, PAPER_EDGE_WEIGHT, PAPER_LABEL_COST);
    Table table =
        Table.of(
            "outliers",
            "error",
            "missed",
            "spurious",
            "ms",
            "paper's energy: error",
            "missed",
            "spurious",
            "ms");
    for (int percent = 0; percent <= 90; percent += 10) {
      double share = percent / 100.0;
      var scenes = bench.repeat(seed -> new Generated(seed).withOutliers(inliers, share));
      List<Object> cells = new ArrayList<>(List.of(percent + "%"));
      for (var method : methods) {
        Score score = bench.accuracy(method, scenes);
        cells.add(percent(score.error()));
        cells.add(score.missed() / scenes.size());
        cells.add(score.spurious() / scenes.size());
        cells.add(score.millis());
      }
      table.row(cells.toArray());
    }
  }
}

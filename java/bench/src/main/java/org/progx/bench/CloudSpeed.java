package org.progx.bench;

import static org.progx.bench.Bench.CLOUD_FITTER;
import static org.progx.bench.Table.NONE;
import static org.progx.bench.Table.percent;
import static org.progx.bench.Table.ratio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.progx.Points3;
import org.progx.Vector3;
import org.progx.bench.peers.Cgal;
import org.progx.bench.peers.CgalSetting;
import org.progx.bench.scenes.Generated;
import org.progx.measure.LabeledScene;
import org.progx.measure.Misclassification;
import org.progx.measure.Score;

/** Speed and memory on the benchmark cloud. */
final class CloudSpeed {
  static final int MILLION = 1_000_000;

  private CloudSpeed() {}

  static void besideCgal(Bench bench) throws IOException {
    Table table = Table.of("points", "error", "ms", "CGAL error", "its ms", "its time / ours");
    besideCgal(bench, table, 50_000, CgalSetting.SMALL_CLOUD);
    besideCgal(bench, table, MILLION, CgalSetting.LARGE_CLOUD);
  }

  /** Where normals are given they are CGAL's own, and its time is that of detection alone. */
  private static void besideCgal(Bench bench, Table table, int size, CgalSetting setting)
      throws IOException {
    LabeledScene<Points3> cloud = bench.data().cloud(size);
    Score ours = bench.speed(CLOUD_FITTER, List.of(cloud));
    if (bench.cgal().isEmpty()) {
      table.row(size, percent(ours.error()), ours.millis(), NONE, NONE, NONE);
      return;
    }
    List<Cgal.Run> runs = new ArrayList<>();
    for (int seed = 0; seed < bench.runs(); seed++) {
      runs.add(bench.cgal().get().run(cloud.points(), setting, seed));
    }
    double error = Bench.mean(runs, r -> Misclassification.of(cloud.truth(), r.labels()).error());
    double whole = Bench.median(runs, run -> run.normalsMillis() + run.detectionMillis());
    table.comparison(Table.text(size), ours, error, whole);

    Points3 oriented = cloud.points().withNormals(runs.get(0).normals());
    Score given = bench.speed(CLOUD_FITTER, List.of(new LabeledScene<>(oriented, cloud.truth())));
    double detection = Bench.median(runs, Cgal.Run::detectionMillis);
    table.comparison(Table.text(size) + ", normals given", given, error, detection);
  }

  static void threads(Bench bench) throws IOException {
    LabeledScene<Points3> cloud = bench.data().cloud(MILLION);
    var one = Bench.method(CLOUD_FITTER);
    var two = Bench.method(CLOUD_FITTER.threads(2));
    List<Score> scores = bench.race(List.of(one, two), List.of(cloud));
    boolean same = Arrays.equals(one.label(cloud.points(), 0), two.label(cloud.points(), 0));
    Table.of("points", "ms on one thread", "on two", "speed-up", "labels")
        .row(
            MILLION,
            scores.get(0).millis(),
            scores.get(1).millis(),
            ratio(scores.get(0).millis(), scores.get(1).millis()),
            same ? "identical" : "different");
  }

  static void scaling(Bench bench) throws IOException {
    Table table = Table.of("points", "error", "ms", "growth", "peak bytes a point");
    double previous = 0;
    for (int size = 100_000; size <= 10 * MILLION; size *= 10) {
      LabeledScene<Points3> cloud = bench.data().cloud(size);
      Score score = bench.speed(CLOUD_FITTER, List.of(cloud));
      String growth = previous == 0 ? NONE : ratio(score.millis(), previous);
      table.row(size, percent(score.error()), score.millis(), growth, peak(cloud.points()));
      previous = score.millis();
    }
    LabeledScene<Points3> many = new Generated(0).separatePlanes(50, MILLION / 50);
    Score score = bench.speed(CLOUD_FITTER, List.of(many));
    String name = Table.text(MILLION) + " in 50 planes";
    table.row(name, percent(score.error()), score.millis(), NONE, peak(many.points()));
  }

  private static String peak(Points3 points) throws IOException {
    return PeakMemory.bytes(() -> CLOUD_FITTER.fit(points))
        .map(bytes -> Table.text((double) bytes / points.size()))
        .orElse(NONE);
  }

  /** The square floats in free space, and is as dense and as noisy as the cloud's table top. */
  static void needle(Bench bench) throws IOException {
    int points = 2000;
    LabeledScene<Points3> rest = bench.data().cloud(MILLION - points);
    List<Double> held =
        bench.repeat(
            seed -> {
              LabeledScene<Points3> cloud =
                  new Generated(seed).withSquare(rest, new Vector3(8, 7, 3), 0.4, 0.01, points);
              int[] labels = CLOUD_FITTER.seed(seed).fit(cloud.points()).labels();
              return shareOnItsOwn(labels, MILLION - points);
            });
    Table.of("structure", "runs that find it", "least share of its points held")
        .row(
            "a square of 2,000 points among 1,000,000",
            held.stream().filter(share -> share > 0.5).count() + " of " + held.size(),
            percent(Collections.min(held)));
  }

  /** The largest share of the rows from the given one on in an instance made mostly of them. */
  private static double shareOnItsOwn(int[] labels, int first) {
    int[] inside = new int[Arrays.stream(labels).max().orElseThrow() + 1];
    int[] outside = new int[inside.length];
    for (int row = 0; row < labels.length; row++) {
      (row < first ? outside : inside)[labels[row]]++;
    }
    double most = 0;
    for (int label = 1; label < inside.length; label++) {
      most = Math.max(most, inside[label] > outside[label] ? inside[label] : 0);
    }
    return most / (labels.length - first);
  }
}

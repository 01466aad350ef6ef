package org.progx.bench;

import static org.progx.bench.Table.NONE;
import static org.progx.bench.Table.percent;
import static org.progx.bench.Table.ratio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.progx.Fundamental;
import org.progx.Homography;
import org.progx.Matches;
import org.progx.Models;
import org.progx.Motion;
import org.progx.Outcome;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Tracks;
import org.progx.bench.peers.SequentialUsac;
import org.progx.bench.scenes.Generated;
import org.progx.io.PointFile;
import org.progx.measure.LabeledScene;
import org.progx.measure.Misclassification;
import org.progx.measure.Score;

/** Speed on matches and tracks. */
final class ImageSpeed {
  static final ProgressiveX<Matches, Homography> HOMOGRAPHIES =
      ProgressiveX.of(Models.homography()).threads(1);
  static final ProgressiveX<Matches, Fundamental> FUNDAMENTALS =
      ProgressiveX.of(Models.fundamental()).threads(1);
  static final ProgressiveX<Tracks, Motion> MOTIONS = ProgressiveX.of(Models.motion()).threads(1);

  /** Copies of a set in one batch, so that its last scenes do not leave a core idle for long. */
  private static final int BATCH_COPIES = 10;

  private ImageSpeed() {}

  static void twoView(Bench bench) throws IOException {
    String peer = bench.withOpenCv() ? SequentialUsac.load() : "OpenCV";
    Table table = Table.of("set", "error", "ms", peer + " error", "its ms", "its time / ours");
    besideOpenCv(bench, table, "adelaide_h", HOMOGRAPHIES, SequentialUsac.HOMOGRAPHY);
    besideOpenCv(bench, table, "adelaide_f", FUNDAMENTALS, SequentialUsac.FUNDAMENTAL);
  }

  private static void besideOpenCv(
      Bench bench, Table table, String set, ProgressiveX<Matches, ?> fitter, SequentialUsac usac)
      throws IOException {
    List<LabeledScene<Matches>> scenes = bench.data().set(set, PointFile::matches);
    if (!bench.withOpenCv()) {
      Score ours = bench.speed(fitter, scenes);
      table.row(set, percent(ours.error()), ours.millis(), NONE, NONE, NONE);
      return;
    }
    List<Score> scores = bench.race(List.of(Bench.method(fitter), usac), scenes);
    table.comparison(set, scores.get(0), scores.get(1).error(), scores.get(1).millis());
  }

  static void tracks(Bench bench) throws IOException {
    Score pairs = bench.speed(HOMOGRAPHIES, bench.data().set("adelaide_h", PointFile::matches));
    Score tracks = bench.speed(MOTIONS, bench.data().set("hopkins155", PointFile::tracks));
    Table.of("set", "error", "ms", "ms on adelaide_h", "ratio")
        .row(
            "hopkins155",
            percent(tracks.error()),
            tracks.millis(),
            pairs.millis(),
            ratio(tracks.millis(), pairs.millis()));
  }

  static void batch(Bench bench) throws IOException {
    Table table = Table.of("set", "scenes a second on one core", "on two", "ratio");
    batch(bench, table, "adelaide_h", HOMOGRAPHIES);
    batch(bench, table, "adelaide_f", FUNDAMENTALS);
  }

  private static void batch(Bench bench, Table table, String set, ProgressiveX<Matches, ?> fitter)
      throws IOException {
    List<Matches> once =
        bench.data().set(set, PointFile::matches).stream().map(LabeledScene::points).toList();
    List<Matches> scenes =
        Collections.nCopies(BATCH_COPIES, once).stream().flatMap(List::stream).toList();
    Bench.warmUp(once, fitter::fit);
    List<double[]> millis =
        bench.repeat(
            run ->
                new double[] {
                  Bench.millis(() -> scenes.forEach(fitter::fit)),
                  Bench.millis(() -> fitter.threads(2).fitAll(scenes).forEach(Outcome::result))
                });
    double one = 1000 * scenes.size() / Bench.median(millis, pair -> pair[0]);
    double two = 1000 * scenes.size() / Bench.median(millis, pair -> pair[1]);
    table.row(set, one, two, ratio(two, one));
  }

  static void sequence(Bench bench) {
    List<LabeledScene<Matches>> frames = new Generated(0).passingWalls(100, 600);
    Bench.warmUp(List.of(true, false), follow -> play(frames, follow));
    List<Playback> followed = new ArrayList<>();
    List<Playback> cold = new ArrayList<>();
    for (int run = 0; run < bench.runs(); run++) {
      followed.add(play(frames, true));
      cold.add(play(frames, false));
    }
    double followedMillis = Bench.median(followed, Playback::millis);
    double coldMillis = Bench.median(cold, Playback::millis);
    Table.of("sequence", "fitFrom error", "ms a frame", "fit error", "its ms", "its time / fitFrom")
        .row(
            "four walls, 600 matches, 100 frames",
            percent(Bench.mean(followed, Playback::error)),
            followedMillis,
            percent(Bench.mean(cold, Playback::error)),
            coldMillis,
            ratio(coldMillis, followedMillis));
  }

  /** Means over the frames after the first. */
  private record Playback(double error, double millis) {}

  private static Playback play(List<LabeledScene<Matches>> frames, boolean follow) {
    Segmentation<Homography> result = HOMOGRAPHIES.fit(frames.get(0).points());
    List<Playback> each = new ArrayList<>();
    for (LabeledScene<Matches> frame : frames.subList(1, frames.size())) {
      long start = System.nanoTime();
      result =
          follow ? HOMOGRAPHIES.fitFrom(result, frame.points()) : HOMOGRAPHIES.fit(frame.points());
      double millis = (System.nanoTime() - start) / 1e6;
      each.add(new Playback(Misclassification.of(frame.truth(), result.labels()).error(), millis));
    }
    return new Playback(Bench.mean(each, Playback::error), Bench.mean(each, Playback::millis));
  }
}

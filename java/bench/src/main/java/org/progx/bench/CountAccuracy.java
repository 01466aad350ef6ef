package org.progx.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.progx.Correspondences;
import org.progx.Intrinsics;
import org.progx.Matches;
import org.progx.ModelClass;
import org.progx.Models;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.Segments;
import org.progx.Tracks;
import org.progx.bench.scenes.Generated;

/** The number of instances at its extremes: very many, and none. */
final class CountAccuracy {
  private static final int MANY = 60;
  private static final int FRAMES = 10;

  /** Noise scenes per run, so that the usual five runs can tell 95% from 100%. */
  private static final int SCENES_PER_RUN = 4;

  private static final int[] NOISE_SIZES = {100, 1000, 10_000, 100_000};

  private CountAccuracy() {}

  static void many(Bench bench) {
    Table table = Table.ofScores("scene");
    var lines = List.of(new Generated(0).separateLines(MANY, 50));
    table.score("lines of 50 points", bench.accuracy(ProgressiveX.of(Models.line()), lines));
    var planes = List.of(new Generated(0).separatePlanes(MANY, 200));
    table.score("planes of 200 points", bench.accuracy(ProgressiveX.of(Models.plane()), planes));
  }

  static void noise(Bench bench) {
    Stream<String> sizes = Arrays.stream(NOISE_SIZES).mapToObj(n -> Table.text(n) + " points");
    Table table = Table.of(Stream.concat(Stream.of("class"), sizes).toArray(String[]::new));
    NoiseRows rows = new NoiseRows(table, SCENES_PER_RUN * bench.runs());
    rows.add("line", Models.line(), Points2::of, 1, 1);
    rows.add("circle", Models.circle(), Points2::of, 1, 1);
    rows.add("plane", Models.plane(), Points3::of, 1, 1, 1);
    rows.add("sphere", Models.sphere(), Points3::of, 1, 1, 1);
    rows.add("cylinder", Models.cylinder(), Points3::of, 1, 1, 1);
    rows.add("homography", Models.homography(), Matches::of, pixels(2));
    rows.add("fundamental", Models.fundamental(), Matches::of, pixels(2));
    rows.add("motion", Models.motion(), values -> Tracks.of(values, FRAMES), pixels(FRAMES));
    rows.add("vanishing-point", Models.vanishingPoint(), Segments::of, pixels(2));
    Intrinsics camera = new Intrinsics(600, 600, 320, 240);
    rows.add("pose", Models.pose(camera), Correspondences::of, 640, 480, 100, 100, 100);
  }

  /** The extents of as many positions in an image of 640 × 480. */
  private static double[] pixels(int positions) {
    return IntStream.range(0, 2 * positions).mapToDouble(i -> i % 2 == 0 ? 640 : 480).toArray();
  }

  private record NoiseRows(Table table, int scenes) {
    <P extends PointSet, M> void add(
        String name, ModelClass<P, M> model, Function<double[], P> kind, double... extents) {
      ProgressiveX<P, M> fitter = ProgressiveX.of(model);
      List<Object> cells = new ArrayList<>(List.of(name));
      for (int size : NOISE_SIZES) {
        int empty = 0;
        for (int seed = 0; seed < scenes; seed++) {
          P points = kind.apply(new Generated(seed).uniform(size, extents));
          empty += fitter.seed(seed).fit(points).instances().isEmpty() ? 1 : 0;
        }
        cells.add(empty + " of " + scenes);
      }
      table.row(cells.toArray());
    }
  }
}

package org.progx.bench;

import static org.progx.bench.Bench.CLOUD_FITTER;
import static org.progx.bench.Table.percent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.progx.Points3;
import org.progx.Segmentation;
import org.progx.Stage;
import org.progx.measure.LabeledScene;
import org.progx.measure.Misclassification;

/** How closely a time limit is kept, and what it costs in error. */
final class TimeLimits {
  private static final int[] LIMITS_MILLIS = {1, 2, 5, 10, 20, 50, 100, 200, 500, 1000};
  private static final double GRACE = 1.1;

  private record Run(double error, double millis) {}

  private TimeLimits() {}

  static void run(Bench bench) throws IOException {
    System.out.printf(
        "%nAllowed: the limit, 10%% more, and the linear pass, taken as the preparation and"
            + " labelling stages of a fit without a limit.%n");
    Table table = Table.of("points", "limit, ms", "error", "median ms", "slowest", "allowed");
    ErrorPlot plot = new ErrorPlot();
    for (int size : new int[] {5000, 50_000, CloudSpeed.MILLION}) {
      LabeledScene<Points3> cloud = bench.data().cloud(size);
      Bench.warmUp(List.of(cloud.points()), CLOUD_FITTER::fit);
      double pass =
          Bench.median(bench.repeat(run -> CLOUD_FITTER.fit(cloud.points())), TimeLimits::pass);
      double[] errors = new double[LIMITS_MILLIS.length];
      for (int i = 0; i < errors.length; i++) {
        int limit = LIMITS_MILLIS[i];
        List<Run> runs = bench.repeat(seed -> fitWithin(limit, cloud, seed));
        errors[i] = Bench.mean(runs, Run::error);
        double median = Bench.median(runs, Run::millis);
        double slowest = runs.stream().mapToDouble(Run::millis).max().orElseThrow();
        table.row(size, limit, percent(errors[i]), median, slowest, GRACE * limit + pass);
      }
      plot.addCurve(Table.text(size) + " points", LIMITS_MILLIS, errors);
    }
    Path file = Files.writeString(bench.build().resolve("time-limit.svg"), plot.toSvg());
    System.out.printf("%nPlot: %s%n", file.normalize());
  }

  private static double pass(Segmentation<?> result) {
    return Stream.of(Stage.PREPARATION, Stage.LABELING)
        .mapToDouble(stage -> Bench.millis(result.stageTimes().getOrDefault(stage, Duration.ZERO)))
        .sum();
  }

  private static Run fitWithin(int limitMillis, LabeledScene<Points3> cloud, int seed) {
    var fitter = CLOUD_FITTER.seed(seed).timeLimit(Duration.ofMillis(limitMillis));
    long start = System.nanoTime();
    Segmentation<?> result = fitter.fit(cloud.points());
    double millis = (System.nanoTime() - start) / 1e6;
    return new Run(Misclassification.of(cloud.truth(), result.labels()).error(), millis);
  }
}

package org.progx.bench;

import static org.progx.bench.Bench.CLOUD_FITTER;
import static org.progx.bench.ImageSpeed.FUNDAMENTALS;
import static org.progx.bench.ImageSpeed.HOMOGRAPHIES;
import static org.progx.bench.ImageSpeed.MOTIONS;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.progx.Backend;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Stage;
import org.progx.bench.scenes.DataSets;
import org.progx.io.PointFile;
import org.progx.measure.LabeledScene;
import org.progx.measure.Score;

/** The inside of a fit: engines, stages and kernels. */
final class EngineSpeed {
  private record Work<P extends PointSet>(
      String name, ProgressiveX<P, ?> fitter, List<LabeledScene<P>> scenes) {
    void compareEngines(Bench bench, Table table) {
      var methods =
          Stream.of(Backend.NATIVE, Backend.JAVA)
              .map(backend -> Bench.method(fitter.backend(backend)))
              .toList();
      List<Score> scores = bench.race(methods, scenes);
      table.comparison(name, scores.get(0), scores.get(1).error(), scores.get(1).millis());
    }

    void splitByStage(Bench bench, Table table) {
      Bench.warmUp(scenes, scene -> fitter.fit(scene.points()));
      List<Segmentation<?>> fits = new ArrayList<>();
      for (LabeledScene<P> scene : scenes) {
        fits.addAll(bench.repeat(seed -> fitter.seed(seed).fit(scene.points())));
      }
      double whole = Bench.mean(fits, fit -> Bench.millis(fit.elapsed()));
      double rest = whole;
      List<Object> cells = new ArrayList<>(List.of(name, whole));
      for (Stage stage : Stage.values()) {
        double millis =
            Bench.mean(fits, f -> Bench.millis(f.stageTimes().getOrDefault(stage, Duration.ZERO)));
        cells.add(Math.round(100 * millis / whole) + "%");
        rest -= millis;
      }
      cells.add(Math.round(100 * rest / whole) + "%");
      table.row(cells.toArray());
    }
  }

  private EngineSpeed() {}

  static void kernel(Bench bench) throws IOException {
    System.out.printf("%n%s", Programs.output(bench.build().resolve("scoring_kernel")));
  }

  static void engines(Bench bench) throws IOException {
    Table table = Table.of("work", "native error", "ms", "Java error", "its ms", "Java / native");
    works(bench.data()).forEach(work -> work.compareEngines(bench, table));
  }

  static void stages(Bench bench) throws IOException {
    List<String> columns = new ArrayList<>(List.of("work", "mean ms"));
    Arrays.stream(Stage.values()).forEach(s -> columns.add(s.name().toLowerCase(Locale.ROOT)));
    columns.add("the rest");
    Table table = Table.of(columns.toArray(String[]::new));
    works(bench.data()).forEach(work -> work.splitByStage(bench, table));
  }

  private static List<Work<?>> works(DataSets data) throws IOException {
    return List.of(
        new Work<>("adelaide_h", HOMOGRAPHIES, data.set("adelaide_h", PointFile::matches)),
        new Work<>("adelaide_f", FUNDAMENTALS, data.set("adelaide_f", PointFile::matches)),
        new Work<>("hopkins155", MOTIONS, data.set("hopkins155", PointFile::tracks)),
        new Work<>("cloud of 50,000", CLOUD_FITTER, List.of(data.cloud(50_000))),
        new Work<>("cloud of 1,000,000", CLOUD_FITTER, List.of(data.cloud(CloudSpeed.MILLION))));
  }
}

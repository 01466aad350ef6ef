package org.progx.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.progx.Models;
import org.progx.PointSet;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Shape3;
import org.progx.bench.peers.Cgal;
import org.progx.bench.scenes.DataSets;
import org.progx.measure.Evaluation;
import org.progx.measure.LabeledScene;
import org.progx.measure.Score;

/**
 * What every section is given, and how it measures.
 *
 * @param build the folder that holds the C++ programs, and takes the plots
 * @param runs per scene: its error is their mean, and its time their median
 */
record Bench(DataSets data, Path build, int runs, boolean withOpenCv, Optional<Cgal> cgal) {
  static final ProgressiveX<Points3, Shape3> CLOUD_FITTER =
      ProgressiveX.of(Models.plane(), Models.cylinder()).threads(1);

  /** Enough for the JIT to compile the Java engine. */
  private static final Duration WARM_UP = Duration.ofSeconds(2);

  /** The fitter with seed r on the rows in their r-th random order, cold. */
  <P extends PointSet> Score accuracy(ProgressiveX<P, ?> fitter, List<LabeledScene<P>> scenes) {
    return accuracy(method(fitter), scenes);
  }

  <P extends PointSet> Score accuracy(Evaluation.Method<P> method, List<LabeledScene<P>> scenes) {
    return Score.overall(scenes.stream().map(new Evaluation<>(method, runs, 0)::score).toList());
  }

  /** The same, warm. */
  <P extends PointSet> Score speed(ProgressiveX<P, ?> fitter, List<LabeledScene<P>> scenes) {
    return race(List.of(method(fitter)), scenes).get(0);
  }

  /**
   * Scores warm methods, which take turns on each scene so that other load on the machine cancels.
   */
  <P extends PointSet> List<Score> race(
      List<Evaluation.Method<P>> methods, List<LabeledScene<P>> scenes) {
    List<List<Score>> scores = new ArrayList<>();
    for (Evaluation.Method<P> method : methods) {
      warmUp(scenes, scene -> method.label(scene.points(), 0));
      scores.add(new ArrayList<>());
    }
    for (LabeledScene<P> scene : scenes) {
      for (int i = 0; i < methods.size(); i++) {
        scores.get(i).add(new Evaluation<>(methods.get(i), runs, 0).score(scene));
      }
    }
    return scores.stream().map(Score::overall).toList();
  }

  /** For each run, how many instances of one type and of another it finds, as in "6 + 4". */
  <P extends PointSet> List<String> census(
      ProgressiveX<P, ?> fitter, P points, Class<?> one, Class<?> other) {
    return repeat(
        seed -> {
          Segmentation<?> result = fitter.seed(seed).fit(points);
          return result.instances(one).size() + " + " + result.instances(other).size();
        });
  }

  static <P extends PointSet> Evaluation.Method<P> method(ProgressiveX<P, ?> fitter) {
    return (points, seed) -> fitter.seed(seed).fit(points).labels();
  }

  static <T> void warmUp(List<T> items, Consumer<T> work) {
    long start = System.nanoTime();
    for (int i = 0; System.nanoTime() - start < WARM_UP.toNanos(); i++) {
      work.accept(items.get(i % items.size()));
    }
  }

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double millis(Duration time) {
    return time.toNanos() / 1e6;
  }

  static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    double[] sorted = items.stream().mapToDouble(value).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }

  /** What the work gives for each run's seed. */
  <T> List<T> repeat(IntFunction<T> work) {
    return IntStream.range(0, runs).mapToObj(work).toList();
  }
}

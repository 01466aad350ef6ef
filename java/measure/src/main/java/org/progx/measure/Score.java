package org.progx.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How a method did on a scene, over several runs; or on a set of scenes.
 *
 * @param points the rows of a scene; for a set, the sum
 * @param structures the true structures of a scene; for a set, the sum
 * @param error the mean share of wrong labels, from 0 to 1; for a set, the mean over scenes
 * @param missed the mean over runs; for a set, the sum over scenes
 * @param spurious the mean over runs; for a set, the sum over scenes
 * @param worstMissed the most in any run; for a set, the sum over scenes
 * @param worstSpurious the most in any run; for a set, the sum over scenes
 * @param millis the median time of a run; for a set, the mean over scenes
 */
public record Score(
    long points,
    int structures,
    double error,
    double missed,
    double spurious,
    int worstMissed,
    int worstSpurious,
    double millis) {
  /** Every scene counts the same, whatever its size. */
  public static Score overall(List<Score> scenes) {
    return new Score(
        scenes.stream().mapToLong(Score::points).sum(),
        scenes.stream().mapToInt(Score::structures).sum(),
        mean(scenes, Score::error),
        scenes.stream().mapToDouble(Score::missed).sum(),
        scenes.stream().mapToDouble(Score::spurious).sum(),
        scenes.stream().mapToInt(Score::worstMissed).sum(),
        scenes.stream().mapToInt(Score::worstSpurious).sum(),
        mean(scenes, Score::millis));
  }

  static Score ofRuns(int points, List<Misclassification> runs, List<Double> millis) {
    List<Double> sorted = millis.stream().sorted().toList();
    return new Score(
        points,
        runs.get(0).structures(),
        mean(runs, Misclassification::error),
        mean(runs, Misclassification::missed),
        mean(runs, Misclassification::spurious),
        runs.stream().mapToInt(Misclassification::missed).max().orElseThrow(),
        runs.stream().mapToInt(Misclassification::spurious).max().orElseThrow(),
        (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2);
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }
}

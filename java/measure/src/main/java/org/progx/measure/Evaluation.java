package org.progx.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.progx.PointSet;
import org.progx.ProgressiveX;

/**
 * Measures a method on labelled scenes. Run r shuffles the rows and fits them with seed + r.
 *
 * @param <P> the input
 */
public record Evaluation<P extends PointSet>(Method<P> method, int runs, long seed) {
  /** What is measured: ours or a peer. All of the call is timed, and it never sees the truth. */
  @FunctionalInterface
  public interface Method<P> {
    /** Returns a label for each row: 0 for an outlier. */
    int[] label(P points, long seed);
  }

  public Evaluation {
    if (runs < 1) {
      throw new IllegalArgumentException("runs must be at least 1, but is " + runs);
    }
  }

  /** Measures a fitter as it is set up, but for its seed. */
  public static <P extends PointSet> Evaluation<P> of(
      ProgressiveX<P, ?> fitter, int runs, long seed) {
    return new Evaluation<>((points, own) -> fitter.seed(own).fit(points).labels(), runs, seed);
  }

  /** Fits the points, untimed, until the time has passed; at least once. */
  public void warmUp(P points, Duration time) {
    long start = System.nanoTime();
    do {
      method.label(points, seed);
    } while (System.nanoTime() - start < time.toNanos());
  }

  public Score score(LabeledScene<P> scene) {
    List<Misclassification> errors = new ArrayList<>();
    List<Double> millis = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      LabeledScene<P> shuffled = scene.shuffled(seed + run);
      long start = System.nanoTime();
      int[] found = method.label(shuffled.points(), seed + run);
      millis.add((System.nanoTime() - start) / 1e6);
      errors.add(Misclassification.of(shuffled.truth(), found));
    }
    return Score.ofRuns(scene.points().size(), errors, millis);
  }
}

package org.progx.bench.tune;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.progx.internal.models.Tuning;

/**
 * Constants tuned on all sets, and tuned with each set left out in turn.
 *
 * @param runs the seeds with which each scene is measured
 */
record CrossValidation(Tuning onAll, List<Fold> folds, int runs) {
  /** A set, the constants that were tuned without it, and their error on it. */
  record Fold(TuningSet leftOut, Tuning tuning, double error) {}

  static CrossValidation of(Search search, List<TuningSet> sets, TuningSet alwaysIn, int runs) {
    // The last search leaves nothing out.
    List<Tuning> tuned =
        IntStream.rangeClosed(0, sets.size())
            .parallel()
            .mapToObj(
                out -> search.on(Stream.concat(without(sets, out), Stream.of(alwaysIn)).toList()))
            .toList();
    List<Fold> folds =
        IntStream.range(0, sets.size())
            .mapToObj(
                out ->
                    new Fold(
                        sets.get(out), tuned.get(out), sets.get(out).error(tuned.get(out), runs)))
            .toList();
    return new CrossValidation(tuned.get(sets.size()), folds, runs);
  }

  /** Per fold, by how much the error on the set left out rises if one constant is made plain. */
  double[] worthOf(Constant constant) {
    return folds.stream()
        .mapToDouble(
            fold ->
                fold.leftOut.error(constant.set(fold.tuning, constant.plain()), runs) - fold.error)
        .toArray();
  }

  private static Stream<TuningSet> without(List<TuningSet> sets, int index) {
    return IntStream.range(0, sets.size()).filter(i -> i != index).mapToObj(sets::get);
  }
}

package org.progx.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.internal.answer.Answer;
import org.progx.internal.answer.Findings;
import org.progx.internal.answer.Pieces;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Result;
import org.progx.internal.evidence.Energy;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.parallel.Budget;
import org.progx.internal.scene.RowKeys;
import org.progx.internal.scene.RowSample;
import org.progx.internal.scene.Scene;
import org.progx.internal.search.ProgressiveX;

/**
 * Coarse to fine. A small input is one scene. Of a large one, a sample is searched, all rows are
 * labelled, and a sample of those left is searched in turn: there a small structure stands out.
 */
final class CoarseToFine {
  // The first sample is small enough to be searched in tens of milliseconds, or in a time limit.
  private static final long FIRST_SIZE = 4096;
  private static final long LEAST_FIRST_SIZE = 256;
  private static final long NANOS_PER_POINT = 2000;

  // A later sample is this many times as dense as the first, up to a size, and never thinner than
  // one in so many of the rows that are left, up to a greater density.
  private static final long LATER_DENSITY = 4;
  private static final long DENSE_LATER_SIZE = 1 << 14;
  private static final long LATER_THINNING = 12;
  private static final long MOST_LATER_DENSITY = 16;

  private final Problem problem;
  private final Options options;
  private final Budget budget;
  private final RowKeys keys;
  private final Observer observer;
  private final Answer answer;
  private double unseenSupport; // in rows
  private boolean enoughPoints;
  private boolean solved;

  private enum Pass {
    ONLY,
    FIRST,
    LATER
  }

  CoarseToFine(Problem problem, RowKeys keys, Observer observer) {
    this.problem = problem;
    this.keys = keys;
    this.observer = observer;
    options = problem.options();
    budget = problem.budget();
    answer = new Answer(problem, keys);
    unseenSupport = problem.input().count();
  }

  /** The number of rows in the first sample. */
  static int firstSize(Options options) {
    long affordable = options.timeLimitNanos() / NANOS_PER_POINT;
    return (int) Math.min(Math.max(affordable, LEAST_FIRST_SIZE), FIRST_SIZE);
  }

  /** Runs once. */
  Result run(RowSample firstSample, List<Instance> start) {
    RowSample sample = firstSample;
    search(sample, Pass.FIRST, start);
    int usable = problem.input().count() - keys.unusable();
    boolean fruitful = true;
    while (fruitful
        && !sample.complete()
        && answer.size() < options.maxInstances()
        && !budget.spent()) {
      budget.enter(Stage.PREPARATION);
      boolean[] explained = answer.explained();
      int left = explained.length == 0 ? usable : RowKeys.countIncluded(explained);
      sample = keys.draw(laterSize(left, usable), explained, problem.workers());
      int known = answer.size();
      search(sample, Pass.LATER, start);
      fruitful = answer.size() > known;
    }
    return answer.report(termination(), unseenSupport);
  }

  /** Searches this sample alone, in place of {@link #run}. */
  Result runOnce(RowSample sample, List<Instance> start) {
    search(sample, Pass.ONLY, start);
    return answer.report(termination(), unseenSupport);
  }

  /** The number of rows in a later sample, of those that are left. */
  static int laterSize(long left, long rows) {
    long dense = Math.min(left * LATER_DENSITY * FIRST_SIZE / rows, DENSE_LATER_SIZE);
    long densest = left * MOST_LATER_DENSITY * FIRST_SIZE / rows;
    long wanted = Math.max(dense, Math.min(left / LATER_THINNING, densest));
    return (int) Math.max(wanted, FIRST_SIZE);
  }

  /** Whether a later search is sure to take up what an earlier one defers. */
  private boolean isUnlimited() {
    return options.timeLimitNanos() == Long.MAX_VALUE
        && options.maxInstances() == Integer.MAX_VALUE;
  }

  private void search(RowSample sample, Pass pass, List<Instance> start) {
    Scene scene = problem.sceneOf(sample);
    if (scene == null || !isSearchable(scene)) {
      unseenSupport = budget.reason() == Termination.RUNNING ? 0 : unseenSupport;
      return;
    }
    enoughPoints = true;
    Energy energy = Energy.make(problem, scene);
    ProgressiveX search = new ProgressiveX(problem, scene, energy);
    BiConsumer<Answer, Boolean> addTo =
        (target, withRefit) -> {
          budget.enter(Stage.LABELING);
          unseenSupport = search.unseenSupport() * scene.rowsPerPoint;
          Findings findings = new Findings(scene, energy, search.compound());
          if (withRefit && pass == Pass.FIRST && !sample.complete() && isUnlimited()) {
            findings.deferLoose();
          }
          if (options.separatePieces()) {
            Pieces.separate(problem, findings);
          }
          if (pass != Pass.LATER && sample.complete()) {
            target.addWhole(findings);
          } else {
            target.addSampled(findings, withRefit);
          }
        };
    search.run(
        restore(start),
        () -> {
          if (observer.wantsSnapshots() && !budget.spent()) {
            Answer soFar = new Answer(answer);
            addTo.accept(soFar, false);
            observer.onSnapshot(soFar.report(Termination.RUNNING, unseenSupport));
          }
        });
    solved = solved || search.hasSolved();
    addTo.accept(answer, budget.reason() == Termination.RUNNING);
  }

  private boolean isSearchable(Scene scene) {
    return IntStream.range(0, problem.classCount())
        .anyMatch(spec -> scene.size() >= problem.requiredSupport(scene, spec));
  }

  private List<Structure> restore(List<Instance> start) {
    List<Structure> structures = new ArrayList<>();
    for (int index = 0; index < start.size(); index++) {
      Instance instance = start.get(index);
      Model model = problem.modelClass(instance.spec()).restore(instance);
      if (model != null && !answer.continues(index + 1)) {
        structures.add(new Structure(instance.spec(), model, 0, index + 1));
      }
    }
    return structures;
  }

  private Termination termination() {
    if (budget.reason() != Termination.RUNNING) {
      return budget.reason();
    }
    if (!enoughPoints) {
      return Termination.TOO_FEW_POINTS;
    }
    return solved || answer.size() > 0 ? Termination.CONVERGED : Termination.DEGENERATE;
  }
}

package org.progx.internal.fit;

import java.util.List;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.internal.answer.Answer;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Result;
import org.progx.internal.models.Problem;
import org.progx.internal.parallel.Budget;
import org.progx.internal.regions.Fitter;
import org.progx.internal.regions.RegionSearch;
import org.progx.internal.regions.Regions;
import org.progx.internal.regions.Sensor;
import org.progx.internal.regions.Succession;
import org.progx.internal.scene.RowKeys;
import org.progx.internal.scene.RowSample;
import org.progx.internal.scene.Survey;

/**
 * A fit of surfaces to 3D points, or of curves to 2D points. Regions are grown from a survey of all
 * rows, and samples of the rows that they leave are searched. It watches those searches, to show
 * what they find together with the regions.
 */
final class SurveyedFit implements Observer {
  /** No survey is quicker, so under a shorter time limit the samples get all the time. */
  private static final long NANOS_PER_SURVEYED_ROW = 1000;

  /**
   * A later sample that is not this many times as dense as the first would show the same things.
   */
  private static final double LEAST_DENSITY_GAIN = 1.5;

  private final Problem problem;
  private final Budget budget;
  private final RowKeys keys;
  private final Fitter fitter;
  private final List<Instance> start;
  private final Observer observer;
  private final Regions regions;
  private double unseenSupport; // in rows
  private Termination sampledEnding = Termination.CONVERGED;
  private double firstThinning = 1; // the rows for each point of the first sample
  private boolean exhausted; // no other sample of the outliers is to be had

  private SurveyedFit(
      Problem problem, RowKeys keys, Survey survey, List<Instance> start, Observer observer) {
    this.problem = problem;
    this.keys = keys;
    this.start = start;
    this.observer = observer;
    budget = problem.budget();
    fitter = new Fitter(problem, survey);
    regions = RegionSearch.findRegions(fitter);
    unseenSupport = problem.input().count();
  }

  /** The sample is the first of all rows. */
  static Result fit(
      Problem problem, RowKeys keys, RowSample sample, List<Instance> start, Observer observer) {
    Budget budget = problem.budget();
    long limit = problem.options().timeLimitNanos();
    if (limit / NANOS_PER_SURVEYED_ROW < problem.input().count()) {
      Result result = new CoarseToFine(problem, keys, observer).run(sample, start);
      return result.termination() == Termination.CONVERGED
          ? result.endedBy(Termination.TIME_LIMIT, result.stageNanos())
          : result;
    }
    // A survey gives nothing until it is whole, so a fit that may be stopped has an answer before
    // it.
    Result preview = null;
    if (!sample.complete() && (limit != Long.MAX_VALUE || observer.wantsSnapshots())) {
      preview = new CoarseToFine(problem, keys, observer).runOnce(sample, start);
    }
    Survey survey =
        budget.spent()
            ? null
            : Survey.make(problem.input(), problem.frame(), keys, problem.workers(), budget);
    Result result = null;
    // The preview may hold clutter that growth has refused, but only growth that ended has done so.
    int preference = 1;
    if (survey != null) {
      SurveyedFit grown = new SurveyedFit(problem, keys, survey, start, observer);
      preference = budget.reason() == Termination.RUNNING ? 2 : 1;
      result = grown.run();
    }
    boolean stopped = budget.reason() != Termination.RUNNING;
    if (preview != null
        && stopped
        && (result == null || preference * inliersOf(result) < inliersOf(preview))) {
      return preview.endedBy(budget.reason(), budget.stageNanos());
    }
    return result != null ? result : new CoarseToFine(problem, keys, observer).run(sample, start);
  }

  @Override
  public boolean wantsSnapshots() {
    return observer.wantsSnapshots();
  }

  @Override
  public void onSnapshot(Result found) {
    Regions soFar = new Regions(regions);
    if (RegionSearch.addSampled(fitter, found, soFar)) {
      unseenSupport = found.unseenSupport();
      show(soFar);
    }
  }

  private static long inliersOf(Result result) {
    return result.instances().stream().mapToLong(Instance::support).sum();
  }

  private Result run() {
    if (wantsSnapshots() && !budget.spent()) {
      show(new Regions(regions));
    }
    // Where little was grown, a denser sample may show what the first did not.
    boolean mostlyLeft = 2 * regions.grownPoints < fitter.survey.size();
    boolean again = searchOutliers(/* first= */ true) || mostlyLeft;
    while (again && !exhausted) {
      again = searchOutliers(/* first= */ false);
    }
    // Flat things that no class takes leave too few points, but it is not points that are lacking.
    boolean degenerate = regions.size() > 0 && sampledEnding == Termination.TOO_FEW_POINTS;
    RegionSearch.finishRegions(fitter, regions);
    Termination empty = degenerate ? Termination.DEGENERATE : sampledEnding;
    Termination ending = regions.size() > 0 ? Termination.CONVERGED : empty;
    Termination reason = budget.reason();
    return report(regions, reason != Termination.RUNNING ? reason : ending);
  }

  private void show(Regions soFar) {
    RegionSearch.finishRegions(fitter, soFar);
    Result snapshot = report(soFar, Termination.RUNNING);
    if (!snapshot.instances().isEmpty()) {
      observer.onSnapshot(snapshot);
    }
  }

  /** True if it added to the regions. */
  private boolean searchOutliers(boolean first) {
    exhausted = true;
    if (budget.spent()) {
      return false;
    }
    budget.enter(Stage.PREPARATION);
    int rows = problem.input().count();
    boolean[] excluded = new boolean[rows];
    for (int row = 0; row < rows; row++) {
      int point = fitter.survey.pointOfRow()[row];
      excluded[row] = point < 0 || regions.labels[point] != 0;
    }
    RowKeys rest = new RowKeys(keys, excluded);
    Options options = problem.options();
    int size =
        first
            ? CoarseToFine.firstSize(options)
            : CoarseToFine.laterSize(rows - (long) rest.unusable(), rows);
    RowSample sample = rest.draw(size, RowKeys.NONE_EXCLUDED, problem.workers());
    if (first) {
      firstThinning = sample.rowsPerPoint();
    } else if (!sample.complete() && LEAST_DENSITY_GAIN * sample.rowsPerPoint() > firstThinning) {
      return false;
    }
    // A sample shows nothing small that growth has not, but for the scanner's sweeps.
    int sweep = sample.complete() ? 0 : (int) new Sensor(fitter, regions).sweepSize();
    options = options.wholeWithMinSupport(Math.max(options.minSupport(), sweep));
    Problem narrowed =
        new Problem(problem.input(), options, problem.geometry(), problem.workers(), budget);
    Result found = new CoarseToFine(narrowed, rest, this).runOnce(sample, start);
    exhausted = sample.complete();
    unseenSupport = found.unseenSupport();
    sampledEnding =
        found.termination() == Termination.INSTANCE_LIMIT
            ? Termination.CONVERGED
            : found.termination();
    return RegionSearch.addSampled(fitter, found, regions);
  }

  private Result report(Regions finished, Termination termination) {
    Succession.findPredecessors(fitter, start, finished);
    Answer answer = new Answer(problem, keys);
    answer.addRegions(fitter, finished);
    return answer.report(termination, unseenSupport);
  }
}

package org.progx.internal.answer;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.Result;
import org.progx.internal.graph.Labeling;
import org.progx.internal.models.ExactGeometry;
import org.progx.internal.models.Model;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.parallel.Workers;
import org.progx.internal.regions.Fitter;
import org.progx.internal.regions.Regions;
import org.progx.internal.scene.Embedding;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.RowKeys;
import org.progx.internal.scene.Spacing;
import org.progx.internal.scene.Survey;

/** The instances found so far, and the label of every input row. */
public final class Answer {
  /** Rows that are labelled together; they and their residuals fit in the first-level cache. */
  private static final int BLOCK_ROWS = 1024;

  /** Rows for the last refit. More would move a model by far less than its noise. */
  private static final int FINAL_REFIT_ROWS = 1 << 14;

  private final Problem problem;
  private final RowKeys keys;
  private final List<Structure> structures = new ArrayList<>();
  private final List<Instance> instances = new ArrayList<>(); // descriptions, without support
  private final int[] labels;
  private boolean[] explained = RowKeys.NONE_EXCLUDED;
  private double[] residuals = {}; // measured on the way, against all instances
  private boolean outliersMeasured;

  public Answer(Problem problem, RowKeys keys) {
    this.problem = problem;
    this.keys = keys;
    labels = new int[problem.input().count()];
  }

  /** A copy, from which to make a snapshot. */
  public Answer(Answer other) {
    problem = other.problem;
    keys = other.keys;
    structures.addAll(other.structures);
    instances.addAll(other.instances);
    labels = other.labels.clone();
    explained = other.explained.clone();
    residuals = other.residuals.clone();
    outliersMeasured = other.outliersMeasured;
  }

  public int size() {
    return structures.size();
  }

  public boolean continues(int predecessor) {
    return structures.stream().anyMatch(found -> found.predecessor() == predecessor);
  }

  /** Per row, whether a later search should leave it out; empty until a search has been added. */
  public boolean[] explained() {
    return explained;
  }

  /** For a search whose scene holds every distinct row: rows take their point's label. */
  public void addWhole(Findings findings) {
    Points points = findings.scene.points;
    int[] pointLabels = findings.labels.clone();
    new FinalRefit(problem, findings).apply(points, pointLabels);
    boolean[] labeled = new boolean[labels.length];
    long[] sortedKeys = new long[points.size()];
    for (int place = 0; place < points.size(); place++) {
      int point = findings.scene.shuffled[place];
      labels[points.source(point)] = pointLabels[point];
      labeled[points.source(point)] = true;
      sortedKeys[place] = keys.key(points.source(point));
    }
    for (int row = 0; row < labels.length; row++) {
      int twin = labeled[row] ? -1 : Arrays.binarySearch(sortedKeys, keys.key(row));
      if (twin >= 0) {
        labels[row] = pointLabels[findings.scene.shuffled[twin]];
      }
    }
    record(findings, points, pointLabels);
  }

  /**
   * For a search whose scene is a sample: it labels the rows that are still outliers. With a refit,
   * its structures are first refitted to a larger sample.
   */
  public void addSampled(Findings findings, boolean withRefit) {
    if (findings.size() == 0) {
      return;
    }
    int base = size();
    Classifier classifier = new Classifier(problem, findings);
    if (withRefit) {
      int[] rows = keys.draw(FINAL_REFIT_ROWS, explained, problem.workers()).rows();
      Points points = Embedding.embed(problem.input(), problem.frame(), rows);
      int[] pointLabels = new int[points.size()];
      forEachRange(
          points.size(),
          (first, last) -> {
            int[] found = classifier.classify(points.slice(first, last)).labels();
            System.arraycopy(found, 0, pointLabels, first, found.length);
          });
      new FinalRefit(problem, findings).apply(points, pointLabels);
      record(findings, points, pointLabels);
    } else {
      record(findings, findings.scene.points, findings.labels);
    }
    labelOutliers(classifier, base);
  }

  /**
   * For the regions of a survey, in an answer that has nothing yet: rows take their point's label.
   */
  public void addRegions(Fitter fitter, Regions regions) {
    Survey survey = fitter.survey;
    double unit = problem.frame().unit();
    double threshold = problem.options().threshold();
    double[] distances = new double[survey.size()];
    Instance[] described = new Instance[regions.size()];
    Workers.Task describe =
        (index, worker) -> {
          Structure structure = regions.get(index + 1).structure;
          int[] members = regions.get(index + 1).members.toArray();
          double[] squares = new double[members.length];
          for (int i = 0; i < members.length; i++) {
            double distance = fitter.distance(structure, members[i]);
            distances[members[i]] = unit * distance;
            squares[i] = distance * distance;
          }
          double[] parameters =
              problem
                  .modelClass(structure.spec())
                  .describe(structure.model(), survey.points(), members);
          described[index] =
              new Instance(
                  structure.spec(),
                  parameters,
                  unit * Spacing.deviationOf(squares, 1),
                  0,
                  structure.predecessor());
        };
    problem.workers().forEach(regions.size(), describe);
    for (int index = 0; index < regions.size(); index++) {
      structures.add(regions.get(index + 1).structure);
      instances.add(described[index]);
    }
    residuals = unknownResiduals();
    forEachRange(
        labels.length,
        (first, last) -> {
          for (int row = first; row < last; row++) {
            int point = survey.pointOfRow()[row];
            if (point >= 0
                && regions.labels[point] != 0
                && (threshold == 0 || distances[point] <= threshold)) {
              labels[row] = regions.labels[point];
              residuals[row] = distances[point];
            }
          }
        });
  }

  /**
   * Instances beyond the user's limits are left out. The answer is not to be used again.
   *
   * @param unseenSupport in rows
   */
  public Result report(Termination termination, double unseenSupport) {
    problem.budget().enter(Stage.LABELING);
    List<Instance> reported = finish();
    int outliers = labels.length - keys.unusable();
    for (Instance instance : reported) {
      outliers -= instance.support();
    }
    // At the limit, structures that were seen may have been left out.
    boolean full = reported.size() == problem.options().maxInstances();
    return new Result(
        reported,
        labels,
        residuals,
        full && termination == Termination.CONVERGED ? Termination.INSTANCE_LIMIT : termination,
        full ? outliers : (int) Math.min(Math.ceil(unseenSupport), outliers),
        keys.unusable(),
        problem.budget().stageNanos());
  }

  /** Gives the labels and residuals their last form. */
  private List<Instance> finish() {
    ExactGeometry exact = problem.geometry().exact();
    ExactRefit exactRefit = exact == null ? null : new ExactRefit(problem, keys, exact);
    if (exactRefit != null) {
      exactRefit.refitExactly(instances, labels);
    }
    int[] supports = new int[size() + 1];
    for (int label : labels) {
      supports[label]++;
    }
    List<Instance> reported = new ArrayList<>();
    List<Structure> kept = new ArrayList<>();
    int[] renamed = new int[size() + 1];
    for (int label : ranking(supports)) {
      reported.add(instances.get(label - 1).withSupport(supports[label]));
      kept.add(structures.get(label - 1));
      renamed[label] = reported.size();
    }
    forEachRange(
        labels.length,
        (first, last) -> {
          for (int row = first; row < last; row++) {
            labels[row] = renamed[labels[row]];
          }
        });
    boolean measured = exactRefit == null && !kept.isEmpty() && residuals.length > 0;
    residuals = measured ? residuals : unknownResiduals();
    if (exactRefit != null) {
      exactRefit.measureExactly(reported, labels, residuals);
    } else if (!kept.isEmpty() && (!outliersMeasured || kept.size() < size())) {
      // An outlier may have been measured against an instance that is left out.
      forEachBlock(/* outliersOnly= */ measured, points -> measure(kept, measured, points));
    }
    return reported;
  }

  /** Label k of the classifier is label base + k of the answer. */
  private void labelOutliers(Classifier classifier, int base) {
    boolean firstSearch = explained.length == 0;
    if (firstSearch) {
      explained = new boolean[labels.length];
      Arrays.fill(explained, true);
      residuals = unknownResiduals();
      outliersMeasured = true;
    }
    double unit = problem.frame().unit();
    forEachBlock(
        /* outliersOnly= */ true,
        points -> {
          Classifier.Assignment assignment = classifier.classify(points);
          for (int i = 0; i < points.size(); i++) {
            int row = points.source(i);
            int label = assignment.labels()[i];
            double residual = unit * (float) Math.sqrt(assignment.squared()[i]);
            labels[row] = label + (base & (-label >> 31));
            explained[row] = assignment.near()[i] || (!firstSearch && explained[row]);
            residuals[row] =
                firstSearch || label > 0 ? residual : Math.min(residual, residuals[row]);
          }
        });
  }

  private double[] unknownResiduals() {
    double[] unknown = new double[labels.length];
    Arrays.fill(unknown, Double.NaN);
    return unknown;
  }

  private void record(Findings findings, Points points, int[] pointLabels) {
    int[][] groups = Labeling.groupByLabel(pointLabels, findings.size());
    Instance[] described = new Instance[findings.size()];
    Workers.Task describe =
        (index, worker) ->
            described[index] = describe(findings.structure(index + 1), points, groups[index + 1]);
    problem.workers().forEach(findings.size(), describe);
    for (int index = 0; index < findings.size(); index++) {
      structures.add(findings.structure(index + 1));
      instances.add(described[index]);
    }
  }

  // A structure that is left without points has no extent, and so no parameters.
  private Instance describe(Structure structure, Points points, int[] inliers) {
    int spec = structure.spec();
    if (inliers.length == 0) {
      return new Instance(spec, new double[0], 0, 0, structure.predecessor());
    }
    Model model = structure.model();
    double[] parameters = problem.modelClass(spec).describe(model, points, inliers);
    double noise = problem.frame().unit() * noiseOf(structure, points, inliers);
    return new Instance(spec, parameters, noise, 0, structure.predecessor(), model.custom());
  }

  private double noiseOf(Structure structure, Points points, int[] inliers) {
    float[] squared = new float[points.stride()];
    problem.measure(structure, points, squared);
    double[] own = new double[inliers.length];
    for (int i = 0; i < inliers.length; i++) {
      own[i] = squared[inliers[i]];
    }
    return Spacing.deviationOf(own, problem.modelClass(structure.spec()).codimension());
  }

  private List<Integer> ranking(int[] supports) {
    boolean[] uncovered = LeastCoverage.under(problem, structures, labels);
    List<Integer> kept = new ArrayList<>();
    for (int label = 1; label <= size(); label++) {
      Instance instance = instances.get(label - 1);
      int least = Math.max(problem.leastSupport(instance.spec()), problem.options().minSupport());
      if (supports[label] >= least
          && !uncovered[label - 1]
          && (instance.parameters().length > 0 || instance.customModel() != null)
          && Arrays.stream(instance.parameters()).allMatch(Double::isFinite)) {
        kept.add(label);
      }
    }
    kept.sort((a, b) -> Integer.compare(supports[b], supports[a]));
    return kept.subList(0, Math.min(kept.size(), problem.options().maxInstances()));
  }

  private void measure(List<Structure> kept, boolean outliersOnly, Points points) {
    int count = points.size();
    int[] pointLabels = new int[count];
    Arrays.setAll(pointLabels, i -> labels[points.source(i)]);
    float[] squared = new float[points.stride()];
    float[] least = new float[points.stride()];
    float[] own = new float[count];
    Arrays.fill(least, FAR_SQUARED);
    for (int label = 1; label <= kept.size(); label++) {
      problem.measure(kept.get(label - 1), points, squared);
      Classifier.keepLesser(squared, least);
      for (int i = 0; i < count && !outliersOnly; i++) {
        own[i] = pointLabels[i] == label ? squared[i] : own[i];
      }
    }
    double unit = problem.frame().unit();
    for (int i = 0; i < count; i++) {
      residuals[points.source(i)] =
          unit * (float) Math.sqrt(pointLabels[i] == 0 ? least[i] : own[i]);
    }
  }

  /** Visits the usable rows as points, in blocks and in parallel. */
  private void forEachBlock(boolean outliersOnly, Consumer<Points> visit) {
    int mask = outliersOnly ? -1 : 0;
    forEachRange(
        labels.length,
        (first, last) -> {
          int[] rows = new int[last - first];
          int taken = 0;
          for (int row = first; row < last; row++) {
            rows[taken] = row;
            taken += keys.usable(row) ? ((labels[row] & mask) - 1) >>> 31 : 0;
          }
          visit.accept(
              Embedding.embed(problem.input(), problem.frame(), Arrays.copyOf(rows, taken)));
        });
  }

  private interface RangeTask {
    void run(int first, int last);
  }

  private void forEachRange(int count, RangeTask task) {
    int blocks = count / BLOCK_ROWS + (count % BLOCK_ROWS > 0 ? 1 : 0);
    Workers.Task block =
        (index, worker) -> {
          int first = index * BLOCK_ROWS;
          task.run(first, first + Math.min(BLOCK_ROWS, count - first));
        };
    problem.workers().forEach(blocks, block);
  }
}

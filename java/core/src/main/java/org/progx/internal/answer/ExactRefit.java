package org.progx.internal.answer;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Instance;
import org.progx.internal.models.ExactGeometry;
import org.progx.internal.models.Problem;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Embedding;
import org.progx.internal.scene.RowKeys;
import org.progx.internal.scene.Spacing;

/** The last steps of an answer, for a problem that has an {@link ExactGeometry}. */
record ExactRefit(Problem problem, RowKeys keys, ExactGeometry exact) {
  /** Rows for the refits together. More would move a model by far less than its noise. */
  private static final int REFIT_ROWS = 1 << 13;

  /** Rows in one task. */
  private static final int CHUNK = 256;

  /** Leaves room for the rounding of whoever checks a residual against the threshold. */
  private static final double SAFE_SHARE = 1 - 1e-9;

  /**
   * Refits the parameters and noise of each instance to its input rows, then makes outliers of the
   * rows beyond the threshold. Label k is instance k - 1, whose parameters are empty if it has no
   * rows.
   */
  void refitExactly(List<Instance> instances, int[] labels) {
    int[] rows = keys.draw(REFIT_ROWS, RowKeys.NONE_EXCLUDED, problem.workers()).rows();
    Workers.Task task =
        (index, worker) -> {
          int[] members = Arrays.stream(rows).filter(row -> labels[row] == index + 1).toArray();
          if (instances.get(index).parameters().length > 0 && members.length > 0) {
            instances.set(index, refit(members, instances.get(index)));
          }
        };
    problem.workers().forEach(instances.size(), task);
    double limit = SAFE_SHARE * problem.options().threshold();
    if (limit > 0) {
      forEachRow(
          row -> {
            Instance own = labels[row] == 0 ? null : instances.get(labels[row] - 1);
            if (own != null && own.parameters().length > 0 && !(residualOf(row, own) <= limit)) {
              labels[row] = 0;
            }
          });
    }
  }

  void measureExactly(List<Instance> instances, int[] labels, double[] residuals) {
    forEachRow(
        row -> {
          double least = Double.POSITIVE_INFINITY;
          for (int label = 1; label <= instances.size(); label++) {
            if (labels[row] == 0 || labels[row] == label) {
              double residual = residualOf(row, instances.get(label - 1));
              least = residual < least ? residual : least;
            }
          }
          if (Double.isFinite(least)) {
            residuals[row] = least;
          }
        });
  }

  private Instance refit(int[] members, Instance rough) {
    int dimension = problem.input().dimension();
    Input inliers = Embedding.gather(problem.input(), members);
    double[] parameters = exact.refit(inliers, rough.parameters());
    double unit = problem.frame().unit();
    double[] squares = new double[members.length];
    for (int i = 0; i < squares.length; i++) {
      double residual = exact.residual(parameters, inliers.coordinates(), i * dimension) / unit;
      squares[i] = residual * residual;
    }
    double noise = unit * Spacing.deviationOf(squares, exact.directions());
    return new Instance(rough.spec(), parameters, noise, 0, rough.predecessor());
  }

  private double residualOf(int row, Instance instance) {
    Input input = problem.input();
    return exact.residual(instance.parameters(), input.coordinates(), row * input.dimension());
  }

  /** Visits the usable rows, in parallel. */
  private void forEachRow(IntConsumer visit) {
    int count = problem.input().count();
    Workers.Task task =
        (chunk, worker) -> {
          int first = chunk * CHUNK;
          int last = first + Math.min(CHUNK, count - first);
          for (int row = first; row < last; row++) {
            if (keys.usable(row)) {
              visit.accept(row);
            }
          }
        };
    problem.workers().forEach(count / CHUNK + 1, task);
  }
}

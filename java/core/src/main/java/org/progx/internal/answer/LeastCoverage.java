package org.progx.internal.answer;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.progx.internal.graph.Labeling;
import org.progx.internal.models.ModelClass;
import org.progx.internal.models.Problem;
import org.progx.internal.models.Structure;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Embedding;
import org.progx.internal.scene.Points;

/** Holds structures to the user's bound on coverage. */
final class LeastCoverage {
  private LeastCoverage() {}

  /**
   * Per structure, whether its rows cover less of it than its class asks. Label k is structure k -
   * 1.
   */
  static boolean[] under(Problem problem, List<Structure> structures, int[] labels) {
    Predicate<Structure> isBounded =
        structure -> problem.modelClass(structure.spec()).minCoverage() > 0;
    boolean[] under = new boolean[structures.size()];
    if (structures.stream().noneMatch(isBounded)) {
      return under;
    }
    int[][] rows = Labeling.groupByLabel(labels, structures.size());
    Workers.Task measure =
        (index, worker) -> {
          Structure structure = structures.get(index);
          if (isBounded.test(structure)) {
            ModelClass modelClass = problem.modelClass(structure.spec());
            Points points = Embedding.embed(problem.input(), problem.frame(), rows[index + 1]);
            int[] all = IntStream.range(0, points.size()).toArray();
            under[index] =
                modelClass.coverage(structure.model(), points, all) < modelClass.minCoverage();
          }
        };
    problem.workers().forEach(structures.size(), measure);
    return under;
  }
}

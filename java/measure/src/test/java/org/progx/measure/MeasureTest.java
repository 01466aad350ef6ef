package org.progx.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.progx.Points3;

class MeasureTest {
  @Test
  void theAssignmentIsAsGoodAsTheBestOfAll() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      double[][] weights = new double[random.nextInt(6)][];
      int columns = random.nextInt(6);
      Arrays.setAll(weights, row -> random.ints(columns, 0, 9).asDoubleStream().toArray());
      int[] matches = Assignment.maximize(weights);
      int[] rows = IntStream.range(0, weights.length).filter(r -> matches[r] >= 0).toArray();
      assertThat(Arrays.stream(rows).map(row -> matches[row]).distinct().count())
          .isEqualTo(Math.min(weights.length, columns));
      assertThat(Arrays.stream(rows).mapToDouble(row -> weights[row][matches[row]]).sum())
          .isEqualTo(bruteForce(weights, 0, 0));
    }
  }

  @Test
  void theNumberingOfStructuresDoesNotMatter() {
    assertThat(Misclassification.of(new int[] {0, 7, 7, 900}, new int[] {0, 2, 2, 1}))
        .isEqualTo(new Misclassification(0, 2, 0, 0));
  }

  @Test
  void theOutlierLabelMatchesOnlyItself() {
    assertThat(Misclassification.of(new int[] {0, 0, 1, 1}, new int[] {1, 1, 0, 0}))
        .isEqualTo(new Misclassification(1, 1, 1, 1));
  }

  @Test
  void aMatchMustHoldOverHalfOfItsStructure() {
    int[] truth = {1, 1, 1, 1};
    assertThat(Misclassification.of(truth, new int[] {1, 1, 2, 2}))
        .isEqualTo(new Misclassification(0.5, 1, 1, 2));
    assertThat(Misclassification.of(truth, new int[] {1, 1, 1, 2}))
        .isEqualTo(new Misclassification(0.25, 1, 0, 1));
  }

  @Test
  void twoStructuresMergedIntoOneInstanceMissOne() {
    assertThat(Misclassification.of(new int[] {1, 1, 1, 2}, new int[] {1, 1, 1, 1}))
        .isEqualTo(new Misclassification(0.25, 2, 1, 0));
  }

  @Test
  void eachRunHasItsOwnSeedAndOrderAndRowsStayWhole() {
    int[] truth = IntStream.range(0, 30).map(row -> row % 3).toArray();
    double[] values = IntStream.range(0, 90).map(i -> i / 3).asDoubleStream().toArray();
    Points3 points = Points3.of(values).withNormals(values);
    List<Object> seen = new ArrayList<>(List.of(points));
    Evaluation.Method<Points3> oracle =
        (given, seed) -> {
          seen.addAll(List.of(given, seed));
          assertThat(given.normal(5).z()).isEqualTo(given.x(5));
          return IntStream.range(0, 30)
              .map(row -> seed == 11 ? 0 : (int) given.y(row) % 3)
              .toArray();
        };
    Score score = new Evaluation<>(oracle, 4, 10).score(new LabeledScene<>(points, truth));
    assertThat(seen).hasSize(9).doesNotHaveDuplicates();
    assertThat(score.error()).isCloseTo(2.0 / 3 / 4, within(1e-12));
    assertThat(score.missed()).isEqualTo(0.5);
    assertThat(score.worstMissed()).isEqualTo(2);
  }

  @Test
  void timeIsTheMeanOverScenesOfTheMedianOfRuns() {
    List<Misclassification> good = List.of(new Misclassification(0, 1, 0, 0));
    List<Misclassification> bad = List.of(new Misclassification(0.5, 2, 1, 3));
    Score large = Score.ofRuns(1000, good, List.of(90.0, 1.0, 2.0));
    Score small = Score.ofRuns(10, bad, List.of(3.0, 5.0, 1.0, 90.0));
    assertThat(Score.overall(List.of(large, small)))
        .isEqualTo(new Score(1010, 3, 0.25, 1, 3, 1, 3, 3));
  }

  private static double bruteForce(double[][] weights, int row, int taken) {
    if (row == weights.length) {
      return 0;
    }
    double best = bruteForce(weights, row + 1, taken);
    for (int column = 0; column < weights[row].length; column++) {
      if ((taken >> column & 1) == 0) {
        best =
            Math.max(
                best, weights[row][column] + bruteForce(weights, row + 1, taken | 1 << column));
      }
    }
    return best;
  }
}

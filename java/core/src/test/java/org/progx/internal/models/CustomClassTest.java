package org.progx.internal.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.progx.Estimator;
import org.progx.Points2;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Instance;

class CustomClassTest {
  /** Horizontal lines, which cannot explain a point left of the y axis. */
  private record Levels() implements Estimator<Points2, Double> {
    @Override
    public int sampleSize() {
      return 1;
    }

    @Override
    public List<Double> solve(Points2 points, int[] sample) {
      return Arrays.stream(sample).mapToObj(row -> points.coordinate(row, 1)).toList();
    }

    @Override
    public void residuals(Double level, Points2 points, int[] rows, double[] residuals) {
      Arrays.setAll(
          residuals,
          i ->
              points.coordinate(rows[i], 0) < 0
                  ? Double.NaN
                  : points.coordinate(rows[i], 1) - level);
    }

    @Override
    public Double refit(Double level, Points2 points, int[] rows, double[] weights) {
      return IntStream.range(0, rows.length)
              .mapToDouble(i -> weights[i] * points.coordinate(rows[i], 1))
              .sum()
          / Arrays.stream(weights).sum();
    }
  }

  private static final double[] ROWS = {-10, 500, 10, 130, 20, 110, 30, 100};
  private static final Input INPUT = new Input(ROWS, null, 4, 2, Points2.of(ROWS));
  private static final ModelSpec LEVELS = ModelSpec.custom(new Levels());

  private final Embedded embedded = new Embedded(LEVELS, INPUT);

  @Test
  void theEstimatorSeesTheInputsOwnRowsAndUnits() {
    assertThat(embedded.solve()).extracting(Model::custom).containsExactly(100.0);
    double[] residuals = embedded.residuals(embedded.bestSolution());
    assertThat(Arrays.copyOf(residuals, 3)).containsExactly(new double[] {0, 10, 30}, within(1e-4));
    assertThat(residuals[3]).isFinite().isGreaterThan(1e6);
  }

  @Test
  void aRefitThatChangesNothingStillGivesAModelWhoseSigmaCanBeRefitted() {
    Model start = embedded.bestSolution();
    assertThat(embedded.refit(start, 2)).extracting(Model::custom).isEqualTo(105.0);
    assertThat(embedded.refit(start, 1)).extracting(Model::custom).isEqualTo(100.0);
  }

  @Test
  void aStartingInstanceKeepsItsModel() {
    assertThat(embedded.modelClass.restore(new Instance(0, new double[0], 0, 0, 0, 7.0)))
        .extracting(Model::custom)
        .isEqualTo(7.0);
  }

  @Test
  void sharesAFitOnlyWithClassesOfTheSameRows() {
    assertThat(
            Registry.makeGeometry(List.of(LEVELS, ModelSpec.of(ModelType.LINE)), INPUT, INPUT, null)
                .classes())
        .hasSize(2);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Registry.commonLayout(List.of(LEVELS, ModelSpec.of(ModelType.PLANE)), INPUT))
        .withMessage("plane and custom take different kinds of rows");
  }
}

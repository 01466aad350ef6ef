package org.progx.internal.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every built-in model class promises. */
class ModelContractTest {
  private static final int TRIALS = 50;
  private static final double NOISE = 1e-3;

  /** Of a residual, in a scene 1 across. */
  private static final double FLOAT_ERROR = 1e-6;

  static List<ModelType> types() {
    return Arrays.stream(ModelType.values()).filter(type -> type != ModelType.MOTION).toList();
  }

  @ParameterizedTest
  @MethodSource("types")
  void recoversTheModelFromACleanSample(ModelType type) {
    int refused = 0;
    for (int seed = 0; seed < TRIALS; seed++) {
      Embedded embedded = new Embedded(TrueStructure.of(type, seed, 0));
      if (embedded.solve().isEmpty()) {
        refused++;
      } else {
        assertThat(embedded.rms(embedded.bestSolution())).isLessThan(FLOAT_ERROR);
      }
    }
    // One pair of a cylinder's normals in thirty is within 3 degrees of parallel.
    assertThat(refused).isLessThanOrEqualTo(type == ModelType.CYLINDER ? TRIALS / 10 : 0);
  }

  @ParameterizedTest
  @MethodSource("types")
  void refusesASampleThatRepeatsAPoint(ModelType type) {
    for (int seed = 0; seed < TRIALS; seed++) {
      TrueStructure structure = TrueStructure.of(type, seed, NOISE);
      System.arraycopy(
          structure.rows(), 0, structure.rows(), structure.dimension(), structure.dimension());
      assertThat(new Embedded(structure).solve()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void refitsLowerTheCostBelowThatOfTheTruth(ModelType type) {
    for (int seed = 0; seed < TRIALS; seed++) {
      TrueStructure structure = TrueStructure.of(type, seed, NOISE);
      Embedded embedded = new Embedded(structure);
      Model truth = Objects.requireNonNull(embedded.restore(structure.parameters()));
      Model once = embedded.refit(truth);
      assertThat(embedded.rms(truth)).isLessThan(2 * NOISE);
      assertThat(embedded.rms(once)).isLessThan(embedded.rms(truth));
      assertThat(embedded.rms(embedded.refit(once))).isLessThan(embedded.rms(once) + FLOAT_ERROR);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void aRefitOnTooFewPointsGivesNothing(ModelType type) {
    Embedded embedded = new Embedded(TrueStructure.of(type, 1, NOISE));
    Model model = embedded.bestSolution();
    assertThat(embedded.refit(model, 0)).isNull();
    assertThat(embedded.refit(model, embedded.modelClass.sampleSize() - 1)).isNull();
  }

  @ParameterizedTest
  @MethodSource("types")
  void residualsFollowTranslationAndScale(ModelType type) {
    TrueStructure structure = TrueStructure.of(type, 2, NOISE);
    double[] expected = residualsAfterRestoring(structure);
    for (double[] move : new double[][] {{1e-6, 0}, {1e6, -3e6}, {100, 5.4e6}}) {
      double[] residuals = residualsAfterRestoring(structure.moved(move[0], move[1]));
      assertThat(Arrays.stream(residuals).map(r -> r / move[0]).toArray())
          .containsExactly(expected, within(10 * FLOAT_ERROR));
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void restoresNothingFromParametersThatAreNoModel(ModelType type) {
    TrueStructure structure = TrueStructure.of(type, 1, 0);
    Embedded embedded = new Embedded(structure);
    for (double value : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY}) {
      Arrays.fill(structure.parameters(), value);
      assertThat(embedded.restore(structure.parameters())).isNull();
    }
    assertThat(embedded.restore(new double[1])).isNull();
  }

  private static double[] residualsAfterRestoring(TrueStructure structure) {
    Embedded embedded = new Embedded(structure);
    Model model = embedded.refit(embedded.refit(embedded.bestSolution()));
    return embedded.residuals(Objects.requireNonNull(embedded.restore(embedded.describe(model))));
  }
}

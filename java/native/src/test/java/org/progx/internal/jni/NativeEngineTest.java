package org.progx.internal.jni;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.progx.Stage;
import org.progx.Termination;
import org.progx.internal.engine.EnergyType;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Request;
import org.progx.internal.engine.Result;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;

/** The binding itself. The cross-check holds every option and class to the Java engine. */
@ExtendWith(NativeLibraryRequired.class)
class NativeEngineTest {
  private static final int ROWS = 300;
  private static final List<ModelSpec> LINES = List.of(ModelSpec.of(ModelType.LINE));
  private static final Options OPTIONS =
      new Options(
          0.01,
          0,
          Integer.MAX_VALUE,
          0.95,
          1,
          false,
          EnergyType.ADAPTIVE,
          0,
          0,
          0,
          1,
          Long.MAX_VALUE,
          null);

  private final NativeEngine engine = new NativeEngine();
  private final double[] coordinates = LineScenes.coordinates(3, ROWS, 1);
  private final Input input = new Input(coordinates, null, ROWS, 2);

  @AfterEach
  void releaseTheInstructionSet() {
    System.clearProperty(NativeEngine.INSTRUCTION_SET_PROPERTY);
  }

  @Test
  void everyPartOfAResultCrosses() {
    coordinates[0] = Double.NaN;

    Result result = fit(Observer.NONE);

    assertThat(result.instances()).extracting(Instance::support).containsExactly(100, 100, 99);
    assertThat(result.instances())
        .allSatisfy(
            line -> {
              assertThat(line.parameters()).hasSize(4);
              assertThat(line.noise()).isBetween(1e-4, 1e-2);
            });
    assertThat(result.labels()).hasSize(ROWS).startsWith(0);
    assertThat(result.residuals()[ROWS - 1]).isStrictlyBetween(0.0, OPTIONS.threshold());
    assertThat(result.termination()).isEqualTo(Termination.CONVERGED);
    assertThat(result.skippedRows()).isOne();
    assertThat(result.stageNanos()).hasSameSizeAs(Stage.values());
  }

  @Test
  void startingInstancesCross() {
    List<Instance> start = fit(Observer.NONE).instances();

    Result result = engine.fit(new Request(input, LINES, OPTIONS, start), Observer.NONE);

    assertThat(result.instances())
        .extracting(Instance::predecessor)
        .containsExactlyInAnyOrder(1, 2, 3);
  }

  @Test
  void theWidestInstructionSetIsChosenAndAllGiveTheSameAnswer() {
    List<InstructionSet> sets = engine.available();
    assertThat(sets).startsWith(InstructionSet.SCALAR).hasSizeGreaterThan(1);
    assertThat(engine.instructionSet()).hasValue(sets.get(sets.size() - 1).toString());
    Result widest = fit(Observer.NONE);

    for (InstructionSet set : sets) {
      System.setProperty(NativeEngine.INSTRUCTION_SET_PROPERTY, set.name());
      assertThat(engine.instructionSet()).hasValue(set.toString());
      assertThat(fit(Observer.NONE))
          .usingRecursiveComparison()
          .ignoringFields("stageNanos")
          .isEqualTo(widest);
    }
  }

  @Test
  void anInstructionSetThatTheProcessorLacksIsRefused() {
    String foreign = engine.available().contains(InstructionSet.NEON) ? "avx2" : "neon";
    System.setProperty(NativeEngine.INSTRUCTION_SET_PROPERTY, foreign);

    assertThatIllegalStateException()
        .isThrownBy(() -> fit(Observer.NONE))
        .withMessageEndingWith("but is " + foreign);
  }

  @Test
  void anObserversErrorUnwindsTheCoreAndComesBackAsItWasThrown() {
    Error thrown = new OutOfMemoryError("while keeping a snapshot");

    assertThatThrownBy(
            () ->
                fit(
                    onSnapshot(
                        () -> {
                          throw thrown;
                        })))
        .isSameAs(thrown);
  }

  @Test
  void changingTheInputDuringAFitChangesNothing() {
    int[] expected = fit(Observer.NONE).labels();

    Result result = fit(onSnapshot(() -> Arrays.fill(coordinates, Double.NaN)));

    assertThat(coordinates[0]).isNaN();
    assertThat(result.labels()).isEqualTo(expected);
  }

  @Test
  void theCoresRefusalIsAnIllegalArgument() {
    List<ModelSpec> planes = List.of(ModelSpec.of(ModelType.PLANE));

    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> engine.fit(new Request(input, planes, OPTIONS, List.of()), Observer.NONE));
  }

  @Test
  void anArrayShorterThanItsRowsNeverReachesTheCore() {
    Input overstated = new Input(coordinates, null, ROWS + 1, 2);

    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> engine.fit(new Request(overstated, LINES, OPTIONS, List.of()), Observer.NONE))
        .withMessage("coordinates must hold 301 rows of 2, but holds 600 numbers");
  }

  private Result fit(Observer observer) {
    return engine.fit(new Request(input, LINES, OPTIONS, List.of()), observer);
  }

  private static Observer onSnapshot(Runnable action) {
    return new Observer() {
      @Override
      public boolean wantsSnapshots() {
        return true;
      }

      @Override
      public void onSnapshot(Result snapshot) {
        action.run();
      }
    };
  }
}

package org.progx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OptionsTest {
  private static final ProgressiveX<Points2, Line> LINES = ProgressiveX.of(Models.line());
  private static final Points2 NO_POINTS = Points2.of(new double[0]);
  private static final Vector3 UP = new Vector3(0, 0, 1);

  static Stream<Arguments> mistakes() {
    var paper = LINES.energy(Energy.truncatedQuadratic(0.1, 10));
    String noThreshold =
        "the energy truncatedQuadratic(0.1, 10.0) needs a threshold, but none is set";
    return Stream.of(
        mistake("threshold must be positive and finite, but is -2.0", () -> LINES.threshold(-2)),
        mistake("threshold must be positive and finite, but is 0.0", () -> LINES.threshold(0)),
        mistake(
            "threshold must be positive and finite, but is NaN", () -> LINES.threshold(Double.NaN)),
        mistake("minSupport must be at least 1, but is 0", () -> LINES.minSupport(0)),
        mistake("maxInstances must be at least 1, but is -1", () -> LINES.maxInstances(-1)),
        mistake("confidence must be above 0 and below 1, but is 1.0", () -> LINES.confidence(1)),
        mistake(
            "spatialCoherence must be between 0 and 100, but is NaN",
            () -> LINES.spatialCoherence(Double.NaN)),
        mistake("threads must be between 1 and 1024, but is 0", () -> LINES.threads(0)),
        mistake("timeLimit must be positive, but is PT0S", () -> LINES.timeLimit(Duration.ZERO)),
        mistake(
            "edgeWeight must be between 0 and 100, but is -1.0",
            () -> Energy.truncatedQuadratic(-1, 1)),
        mistake(noThreshold, () -> paper.fit(NO_POINTS)),
        mistake(noThreshold, () -> paper.fitAll(List.of(NO_POINTS))),
        mistake(
            "the greatest radius must be above the least, 2.0, but is 1.0",
            () -> Models.circle().radiusBetween(2, 1)),
        mistake(
            "the least radius must be finite and not negative, but is -1.0",
            () -> Models.sphere().radiusBetween(-1, 1)),
        mistake(
            "direction must be finite and not zero, but is (0, 0, 0)",
            () -> Models.plane().normalWithin(UP.times(0), 5)),
        mistake(
            "degrees must be between 0 and 90, but is 91.0",
            () -> Models.cylinder().axisWithin(UP, 91)),
        mistake("fy must be positive and finite, but is 0.0", () -> new Intrinsics(1, 0, 0, 0)),
        mistake(
            "the number of model classes must be at least 1, but is 0", () -> ProgressiveX.of()),
        mistake(
            "model classes must differ, but line is given twice",
            () -> ProgressiveX.of(Models.line(), Models.line())),
        mistake(
            "model classes must take the same input, but plane takes Points3, not Points2",
            () -> ProgressiveX.of(untyped(Models.line()), untyped(Models.plane()))),
        mistake(
            "the input of plane must be Points3, but is Points2[0 rows of 2]",
            () -> ProgressiveX.of(untyped(Models.plane())).fit(NO_POINTS)),
        mistake(
            "sampleSize() must be between 1 and 64, but is 0", () -> Models.custom(new Levels(0))),
        mistake(
            "backend must be AUTO or JAVA for a custom model class, but is NATIVE",
            () -> ProgressiveX.of(Models.custom(new Levels(1))).backend(Backend.NATIVE)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void anErrorNamesTheRuleAndTheValue(String message, ThrowingCallable mistake) {
    assertThatIllegalArgumentException().isThrownBy(mistake).withMessage(message);
  }

  @Test
  void anOptionLeavesItsFitterUnchanged() {
    assertThat(LINES.seed(7).threshold(0.5))
        .hasToString("ProgressiveX.of(line).threshold(0.5).seed(7)");
    assertThat(LINES).hasToString("ProgressiveX.of(line)");
  }

  @Test
  void mixedClassesKeepTheirCommonTypeThroughAChainOfOptions() {
    ProgressiveX<Points2, Shape2> curves = ProgressiveX.of(Models.line(), Models.circle()).seed(1);
    ProgressiveX<Points3, Shape3> surfaces =
        ProgressiveX.of(
                Models.plane(), Models.cylinder().radiusBetween(0.02, 0.3).axisWithin(UP, 10))
            .seed(1);
    assertThat(curves).hasToString("ProgressiveX.of(line, circle).seed(1)");
    assertThat(surfaces)
        .hasToString(
            "ProgressiveX.of(plane, cylinder of radius 0.02 to 0.3 within 10 degrees of (0, 0, 1)).seed(1)");
  }

  @Test
  void aLimitOfCenturiesIsNoLimit() {
    assertThat(LINES.timeLimit(Duration.ofSeconds(Long.MAX_VALUE))).hasToString(LINES.toString());
  }

  private static Arguments mistake(String message, ThrowingCallable call) {
    return arguments(message, call);
  }

  @SuppressWarnings("unchecked")
  private static ModelClass<PointSet, Model> untyped(ModelClass<?, ?> modelClass) {
    return (ModelClass<PointSet, Model>) modelClass;
  }
}

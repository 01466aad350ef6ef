package org.progx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.progx.internal.engine.Engine;
import org.progx.internal.engine.Options;
import org.progx.internal.engine.Result;
import org.progx.internal.result.Footprint;
import org.progx.internal.result.StoredInstance;

/** What crosses the seam, seen by an engine that gives back the instances that it starts from. */
class FitTest {
  private static final Vector3 UP = new Vector3(0, 0, 1);
  private static final Tracks THREE_ROWS = Tracks.of(new double[12], 2);

  private final Settings settings = new Settings();
  private final List<Integer> startingSpecs = new ArrayList<>();
  private Options options;

  private final Engine echo =
      (request, observer) -> {
        options = request.options();
        var start = request.start();
        start.forEach(instance -> startingSpecs.add(instance.spec()));
        return new Result(
            start,
            new int[] {1, 0, 1},
            new double[] {0.1, 5, 0.2},
            Termination.TIME_LIMIT,
            1,
            0,
            new long[] {1, 2, 3, 4, 5, 6});
      };

  static Stream<Object[]> models() {
    Matrix3 matrix = Matrix3.of(1, 2, 3, 4, 5, 6, 7, 8, 9);
    Vector3 point = new Vector3(10, 11, 12);
    return Stream.of(
        new Object[][] {
          {Models.line(), new Line(new Vector2(1, 2), new Vector2(3, 4))},
          {Models.circle(), new Circle(new Vector2(1, 2), 3)},
          {Models.plane(), new Plane(UP, -12, point)},
          {Models.sphere(), new Sphere(point, 4)},
          {Models.cylinder(), new Cylinder(UP, point, 4)},
          {Models.homography(), new Homography(matrix)},
          {Models.fundamental(), new Fundamental(matrix)},
          {
            Models.motion(),
            new Motion(new double[] {1, 2, 3, 4}, new double[][] {{0, 1, 0, 0}, {0, 0, 1, 0}})
          },
          {Models.vanishingPoint(), new VanishingPoint(point)},
          {Models.pose(new Intrinsics(1, 1, 0, 0)), new Pose(matrix, point)}
        });
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelSurvivesTheSeamBothWays(ModelClass<?, ?> modelClass, Model model) {
    assertThat(fitFrom(model, null, modelClass).instances().get(0).model()).isEqualTo(model);
  }

  @Test
  void aCustomModelGoesBackToItsOwnEstimator() {
    Segmentation<Object> result =
        fitFrom(
            2.5,
            new Levels(2),
            Models.line(),
            Models.custom(new Levels(1)),
            Models.custom(new Levels(2)));
    assertThat(startingSpecs).containsExactly(2);
    assertThat(result.instances(Double.class).get(0).model()).isEqualTo(2.5);
    assertThat(result.instances(Line.class)).isEmpty();
  }

  @Test
  void aModelStartsInTheClassWhoseBoundsAdmitIt() {
    fitFrom(
        new Sphere(UP, 5),
        null,
        Models.sphere().radiusBetween(0, 1),
        Models.sphere().radiusBetween(4, 6));
    fitFrom(
        new Plane(UP, -1, UP),
        null,
        Models.plane().normalWithin(new Vector3(1, 0, 0), 5),
        Models.plane().normalWithin(UP.times(-3), 5));
    assertThat(startingSpecs).containsExactly(1, 1);
  }

  @Test
  void refusesAPreviousResultThatCannotBeContinued() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fitFrom(new Sphere(UP, 5), null, Models.plane()))
        .withMessageStartingWith(
            "previous instances must be of the classes [plane], but one is Sphere");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> fitFrom(new Motion(new double[6], new double[0][]), null, Models.motion()))
        .withMessage("tracks must have the 3 frames of the previous result, but have 2");
  }

  @Test
  void theEngineGetsWhatIsLeftOfTheTimeLimit() {
    settings.timeLimitNanos = Duration.ofHours(1).toNanos();
    fitFrom(new Sphere(UP, 5), null, Models.sphere());
    assertThat(options.timeLimitNanos()).isPositive().isLessThan(settings.timeLimitNanos);
  }

  @Test
  void aResultSharesNoArrayWithTheCallerAndReadsWell() {
    Segmentation<Object> result = fitFrom(new Sphere(UP, 5), null, Models.sphere());
    result.labels()[0] = 7;
    result.residuals()[0] = 7;
    assertThat(result.instances().get(0).inliers()).containsExactly(0, 2);
    assertThat(result.outliers()).containsExactly(1);
    assertThat(result.residual(0)).isEqualTo(0.1);
    assertThat(result.stageTimes()).containsEntry(Stage.PROPOSAL, Duration.ofNanos(3));
    assertThat(result.toString())
        .startsWith("1 instance and 1 outlier in 3 rows (time limit, java, ")
        .endsWith(" ms)\n  1: Sphere[center=(0, 0, 1), radius=5], support 2, noise 0.25");
  }

  private Segmentation<Object> fitFrom(
      Object model, Estimator<?, ?> estimator, ModelClass<?, ?>... classes) {
    var previous =
        new StoredInstance<>(1, model, 2, 0.25, 0, new int[0], estimator, Footprint.NONE);
    return new Fit<Object>(
            ClassList.of(Stream.of(classes)).specs(), THREE_ROWS, settings, Backend.JAVA, null)
        .run(echo, List.of(previous));
  }
}

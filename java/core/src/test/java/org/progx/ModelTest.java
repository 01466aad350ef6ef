package org.progx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static final Offset<Double> ROUNDING = within(1e-12);
  private static final Vector3 ORIGIN = new Vector3(0, 0, 0);
  private static final Vector3 UP = new Vector3(0, 0, 1);
  private static final Intrinsics CAMERA = new Intrinsics(500, 400, 320, 240);

  @Test
  void curvesMeasureDistanceBeyondTheirEnds() {
    Line line = new Line(new Vector2(0, 1), new Vector2(2, 1));
    assertThat(line.distance(9, -2)).isEqualTo(3);
    assertThat(line.length()).isEqualTo(2);
    assertThat(line.normal().y()).isEqualTo(1);
    assertThat(new Circle(new Vector2(1, 1), 7).distance(4, 5)).isEqualTo(2);
  }

  @Test
  void surfacesMeasureDistanceBeyondTheirEnds() {
    Plane plane = new Plane(UP, -2, UP.times(2));
    assertThat(plane.signedDistance(5, 5, -1)).isEqualTo(-3);
    assertThat(plane.project(5, 6, -1)).isEqualTo(new Vector3(5, 6, 2));
    assertThat(plane.distance(new Vector3(5, 6, -1))).isEqualTo(3);
    assertThat(new Circle(new Vector2(0, 1), 1).distance(new Vector2(3, 5))).isEqualTo(4);
    assertThat(new Sphere(UP, 1).distance(3, 0, 5)).isEqualTo(4);
    assertThat(new Cylinder(ORIGIN, UP.times(2), 1).distance(3, 4, 90)).isEqualTo(4);
  }

  @Test
  void aHomographyWhoseLastEntryIsZeroMapsAndInverts() {
    Homography homography = new Homography(Matrix3.of(1, 2, 3, 0, 1, 4, 1, 1, 0));
    assertThat(homography.map(1, 1)).isEqualTo(new Vector2(3, 2.5));
    assertThat(homography.inverse().distance(3, 2.5, 1, 1)).isCloseTo(0, ROUNDING);
    assertThat(homography.distance(1, 1, 6, 6.5)).isEqualTo(5);
  }

  @Test
  void aMatrixTimesItsInverseIsTheIdentity() {
    Matrix3 matrix = Matrix3.of(2, 1, 0, -1, 3, 5, 4, 0, 1);
    assertThat(matrix.times(matrix.inverse()).toArray())
        .containsExactly(Matrix3.IDENTITY.toArray(), ROUNDING);
    assertThat(matrix.get(1, 2)).isEqualTo(5);
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(Matrix3.of(1, 2, 3, 2, 4, 6, 0, 0, 1)::inverse);
  }

  @Test
  void theSampsonDistanceSharesAnErrorBetweenBothImages() {
    Fundamental sideways = new Fundamental(Matrix3.of(0, 0, 0, 0, 0, -1, 0, 1, 0));
    assertThat(sideways.distance(10, 20, 50, 22)).isCloseTo(Math.sqrt(2), ROUNDING);
    assertThat(sideways.epipolarLine(10, 20).dot(new Vector3(77, 20, 1))).isZero();
  }

  @Test
  void aVanishingPointAtInfinityHasADirectionButNoPosition() {
    VanishingPoint right = new VanishingPoint(new Vector3(1, 0, 0));
    assertThat(right.position()).isEmpty();
    assertThat(right.distance(0, 0, 10, 4)).isEqualTo(2);
    VanishingPoint ahead = new VanishingPoint(new Vector3(320, 240, 1).normalized());
    assertThat(ahead.position().orElseThrow().toArray())
        .containsExactly(new double[] {320, 240}, ROUNDING);
    assertThat(ahead.direction(CAMERA).toArray()).containsExactly(UP.toArray(), ROUNDING);
  }

  @Test
  void aPoseRotatesThenTranslates() {
    Pose pose = new Pose(Matrix3.of(0, -1, 0, 1, 0, 0, 0, 0, 1), UP.times(10));
    Vector3 seen = pose.transform(new Vector3(1, 0, 0));
    assertThat(CAMERA.project(seen)).isEqualTo(new Vector2(320, 280));
    assertThat(pose.inverse().transform(seen).toArray())
        .containsExactly(new double[] {1, 0, 0}, ROUNDING);
  }

  @Test
  void aMotionFillsGapsAndMeasuresVisibleFramesOnly() {
    double third = Math.sqrt(1.0 / 3);
    Motion drift =
        new Motion(
            new double[] {0, 0, 1, 0, 2, 0}, new double[][] {{third, 0, third, 0, third, 0}});
    double[] track = {5, 3, Double.NaN, Double.NaN, 7, 3};
    assertThat(drift.project(track)).containsExactly(new double[] {5, 0, 6, 0, 7, 0}, ROUNDING);
    assertThat(drift.distance(track)).isCloseTo(3, ROUNDING);
  }

  @Test
  void aMotionSharesNoArrayWithTheCaller() {
    double[][] basis = {{1, 0, 0, 0}};
    Motion motion = new Motion(new double[4], basis);
    basis[0][0] = 9;
    motion.basis()[0][0] = 9;
    motion.mean()[0] = 9;
    assertThat(motion).isEqualTo(new Motion(new double[4], new double[][] {{1, 0, 0, 0}}));
  }

  @Test
  void vectorsPrintShortlyButKeepTheMillimetresOfMapCoordinates() {
    assertThat(new Vector3(5_400_000.123456, 1.0 / 3, 200))
        .hasToString("(5400000.123, 0.33333, 200)");
  }

  @Test
  void aRadiusIsPrintedAsBrieflyAsACentre() {
    assertThat(new Sphere(UP, 1 / 3.0)).hasToString("Sphere[center=(0, 0, 1), radius=0.33333]");
  }
}

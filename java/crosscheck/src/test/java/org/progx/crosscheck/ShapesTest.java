package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.progx.crosscheck.Backends.fitter;
import static org.progx.crosscheck.Backends.on;
import static org.progx.crosscheck.Contract.assertFinds;

import java.util.Arrays;
import org.progx.Backend;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Line;
import org.progx.Model;
import org.progx.Models;
import org.progx.Plane;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Sphere;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;
import org.progx.crosscheck.scenes.Shapes;

/** Several classes in one fit, bounds on them, and what their records carry. */
class ShapesTest {
  private static final Vector3 UP = new Vector3(0, 0, 1);
  private static final Vector3 EAST = new Vector3(1, 0, 0);
  private static final double ROUNDING = 1e-9;

  private static final Scene DRAWING =
      Scene.empty(Kind.LINE)
          .with(Shapes.line(new Vector2(1, 1), new Vector2(9, 1)), 120)
          .with(Shapes.circle(new Vector2(3, 6), 2), 100)
          .with(Shapes.circle(new Vector2(8, 6), 1), 80)
          .withClutter(60);

  private static final Scene ROOM =
      Scene.empty(Kind.PLANE)
          .with(Shapes.plane(new Vector3(5, 5, 0), UP, 8), 800)
          .with(Shapes.plane(new Vector3(0, 5, 5), EAST, 8), 600)
          .with(Shapes.cylinder(new Vector3(7, 3, 4), UP, 0.5, 6), 500)
          .with(Shapes.cylinder(new Vector3(5, 8, 8), EAST, 1, 4), 400)
          .with(Shapes.sphere(new Vector3(4, 6, 3), 1.2), 300)
          .withClutter(300);

  private static final Points3 ROOM_POINTS = Points3.of(ROOM.values());

  @OnEveryEngine
  void tellsLinesFromCircles(Backend backend) {
    Segmentation<Model> result = assertFinds(fitter(backend, Kind.CIRCLE, Kind.LINE), DRAWING);
    assertThat(result.instances(Circle.class)).hasSize(2);
    Line line = result.instances(Line.class).get(0).model();
    assertThat(line.start().plus(line.end()).times(0.5).x()).isCloseTo(5, within(0.5));
    assertThat(line.length()).isCloseTo(8, within(1.0));
  }

  @OnEveryEngine
  void tellsPlanesCylindersAndSpheresApart(Backend backend) {
    Segmentation<Model> result =
        assertFinds(fitter(backend, Kind.SPHERE, Kind.CYLINDER, Kind.PLANE), ROOM);
    assertThat(result.instances(Plane.class)).hasSize(2);
    assertThat(result.instances(Sphere.class)).hasSize(1);
    Plane floor = result.instances(Plane.class).get(0).model();
    assertThat(floor.centroid().minus(new Vector3(5, 5, 0)).length()).isLessThan(0.3);
    Cylinder pole = result.instances(Cylinder.class).get(0).model();
    assertThat(pole.radius()).isCloseTo(0.5, within(0.005));
    assertThat(pole.length()).isCloseTo(6, within(0.5));
  }

  @OnEveryEngine
  void aWallIsNeverAHugeCylinderOrSphere(Backend backend) {
    for (long seed = 1; seed <= 5; seed++) {
      Segmentation<Model> result =
          assertFinds(
              fitter(backend, Kind.CYLINDER, Kind.SPHERE, Kind.PLANE), Kind.PLANE.scene(seed));
      assertThat(result.instances(Plane.class)).hasSize(3);
    }
  }

  @OnEveryEngine
  void givenNormalsNeedNeitherUnitLengthNorOneSign(Backend backend) {
    Scene pole = Scene.empty(Kind.CYLINDER).with(Shapes.cylinder(UP, UP, 1, 5), 300);
    double[][] normals =
        Arrays.stream(pole.values())
            .map(p -> new Vector3(p[0], p[1], 0).times(7 * (p[2] - 1)).toArray())
            .toArray(double[][]::new);
    Contract.assertFound(
        fitter(backend, Kind.CYLINDER).fit(Points3.of(pole.values()).withNormals(normals)), pole);
  }

  @OnEveryEngine
  void aRadiusBoundPicksOneCircle(Backend backend) {
    var small = on(backend, ProgressiveX.of(Models.circle().radiusBetween(0.5, 1.2)));
    assertThat(small.minSupport(50).fit(Points2.of(DRAWING.values())).instances())
        .singleElement()
        .satisfies(found -> assertThat(found.model().radius()).isCloseTo(1, within(0.01)));
  }

  @OnEveryEngine
  void directionBoundsPickTheFloorAndThePole(Backend backend) {
    var upright =
        on(
            backend,
            ProgressiveX.of(
                Models.plane().normalWithin(UP.times(-1), 10),
                Models.cylinder().axisWithin(UP, 10).radiusBetween(0.1, 2)));
    assertThat(upright.minSupport(250).fit(ROOM_POINTS).instances())
        .extracting(found -> Contract.structureOf(found, ROOM))
        .containsExactly(1, 3);
  }

  @OnEveryEngine
  void oneTypeMayComeWithSeveralBounds(Backend backend) {
    var planes =
        on(
            backend,
            ProgressiveX.of(
                Models.plane().normalWithin(UP, 5), Models.plane().normalWithin(EAST, 5)));
    assertThat(planes.minSupport(250).fit(ROOM_POINTS).instances())
        .extracting(found -> Contract.structureOf(found, ROOM))
        .containsExactly(1, 2);
  }

  @OnEveryEngine
  void aRadiusBoundHoldsWhenTheTruthIsJustOutside(Backend backend) {
    var circles = on(backend, ProgressiveX.of(Models.circle().radiusBetween(0.5, 0.995)));
    var solids =
        on(
            backend,
            ProgressiveX.of(
                Models.sphere().radiusBetween(1.205, 2),
                Models.cylinder().radiusBetween(0.4, 0.495)));
    assertThat(circles.fit(Points2.of(DRAWING.values())).instances())
        .isNotEmpty()
        .allMatch(found -> found.model().radius() <= 0.995);
    var result = solids.fit(ROOM_POINTS);
    assertThat(result.instances(Sphere.class))
        .isNotEmpty()
        .allMatch(found -> found.model().radius() >= 1.205);
    assertThat(result.instances(Cylinder.class))
        .isNotEmpty()
        .allMatch(found -> found.model().radius() <= 0.495);
  }

  @OnEveryEngine
  void aDirectionBoundHoldsWhenTheTruthIsJustOutside(Backend backend) {
    Vector3 tilted = Shapes.rotation(EAST, Math.toRadians(2.05)).times(UP);
    var fitter =
        on(
            backend,
            ProgressiveX.of(
                Models.plane().normalWithin(tilted, 2), Models.cylinder().axisWithin(tilted, 2)));
    var result = fitter.fit(ROOM_POINTS);
    double leastCosine = Math.cos(Math.toRadians(2)) - ROUNDING;
    assertThat(result.instances(Plane.class))
        .isNotEmpty()
        .allMatch(found -> Math.abs(found.model().normal().dot(tilted)) >= leastCosine);
    assertThat(result.instances(Cylinder.class))
        .isNotEmpty()
        .allMatch(found -> Math.abs(found.model().axis().dot(tilted)) >= leastCosine);
  }

  @OnEveryEngine
  void anAngleOfZeroFixesTheDirection(Backend backend) {
    var level = on(backend, ProgressiveX.of(Models.plane().normalWithin(UP, 0)));
    Plane floor = level.fit(ROOM_POINTS).instances().get(0).model();
    assertThat(floor.normal().cross(UP).length()).isLessThan(ROUNDING);
    assertThat(floor.offset()).isCloseTo(0, within(0.005));
  }
}

package org.progx.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.progx.Plane;
import org.progx.Points3;
import org.progx.Vector3;

class CloudPicturesTest {
  private static final Vector3 ORIGIN = new Vector3(0, 0, 0);
  private static final Vector3 X = new Vector3(1, 0, 0);
  private static final Vector3 Z = new Vector3(0, 0, 1);

  static Stream<Named<KnownFit>> frames() {
    return Stream.of(
        Named.of("z up", KnownFit.poleOnFloor(ORIGIN)),
        Named.of("map coordinates", KnownFit.poleOnFloor(new Vector3(500_000, 5_400_000, 300))),
        Named.of("high above the origin", KnownFit.poleOnFloor(new Vector3(0, 0, 100))),
        Named.of(
            "a camera along +z",
            KnownFit.poleOnFloor(
                new Vector3(0, 0, 3), X, new Vector3(0, -0.6, 0.8), new Vector3(0, -0.8, -0.6))),
        Named.of(
            "a camera along -z",
            KnownFit.poleOnFloor(
                new Vector3(0, 0, -3), X, new Vector3(0, 0.6, -0.8), new Vector3(0, 0.8, 0.6))),
        Named.of(
            "sentinels and gaps",
            KnownFit.poleOnFloor(ORIGIN)
                .outliers(100, r -> new double[] {1e30, 1e30, -1e30})
                .outliers(9000, r -> new double[] {Double.NaN, 0, 0})));
  }

  @ParameterizedTest
  @MethodSource("frames")
  void aPoleStandsUprightOnAFloorThatFillsThePicture(KnownFit fit) {
    BufferedImage picture = fit.plot().toImage();

    Ink floor = Ink.of(picture, 1);
    Ink pole = Ink.of(picture, 2);
    assertThat(floor.bounds().width).isGreaterThan(400);
    assertThat(floor.pixels()).isGreaterThan(5000);
    assertThat(pole.bounds().height).isGreaterThan(3 * pole.bounds().width);
    assertThat(pole.bounds().getMinY()).isLessThan(floor.bounds().getMinY());
  }

  @Test
  void theDefaultViewIsFromTheSideThatAWallDoesNotHide() {
    for (double side : new double[] {-1, 1}) {
      KnownFit fit = behindAWall(side);

      Camera camera = Viewpoint.choose(new Cloud(new Scene(fit.points(), fit.result(), 10_000)));

      assertThat(camera.project(ORIGIN).z())
          .isLessThan(camera.project(new Vector3(0, side, 0)).z());
    }
  }

  @Test
  void seenFromAboveAFloorIsSquare() {
    Plot plot = KnownFit.poleOnFloor(ORIGIN).plot().viewFrom(Z, X);

    var floor = Ink.of(plot.toImage(), 1).bounds();

    assertThat(floor.width).isCloseTo(floor.height, within(12));
  }

  @Test
  void thinningKeepsEveryRowOfASmallInstance() {
    var fit =
        new KnownFit(Points3::of)
            .instance("large", 40_000, r -> new double[] {r.nextDouble(), 0, 0})
            .instance("small", 50, r -> new double[] {r.nextDouble(), 1, 0});

    var scene = new Scene(fit.points(), fit.result(), 4000);

    assertThat(scene.rows(1).length).isCloseTo(4000, within(10));
    assertThat(scene.rows(1)).doesNotHaveDuplicates();
    assertThat(scene.rows(1)[2000]).isCloseTo(20_000, within(1000));
    assertThat(scene.rows(2)).hasSize(50);
  }

  @Test
  void aPlaneIsOutlinedPatchByPatchWithoutItsStrays() {
    var random = new Random(1);
    List<Vector3> inliers = new ArrayList<>(List.of(new Vector3(2, 3, 0), new Vector3(40, 0, 0)));
    for (int i = 0; i < 2000; i++) {
      inliers.add(new Vector3(3 * (i % 2) + random.nextDouble(), random.nextDouble(), 0));
    }

    List<Wireframe.Edge> edges = Wireframe.of(new Plane(Z, 0, ORIGIN), inliers);

    double length = edges.stream().mapToDouble(edge -> edge.to().minus(edge.from()).length()).sum();
    assertThat(length).as("two unit squares").isCloseTo(8, within(0.5));
  }

  private static KnownFit behindAWall(double y) {
    return KnownFit.poleOnFloor(ORIGIN)
        .instance(
            new Plane(new Vector3(0, 1, 0), -y, new Vector3(0, y, 1)),
            4000,
            r -> new double[] {r.nextDouble(-2, 2), y, r.nextDouble(2)});
  }
}

package org.progx.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.progx.Circle;
import org.progx.Correspondences;
import org.progx.Homography;
import org.progx.Intrinsics;
import org.progx.Line;
import org.progx.Matches;
import org.progx.Matrix3;
import org.progx.Points2;
import org.progx.Pose;
import org.progx.Segments;
import org.progx.Tracks;
import org.progx.VanishingPoint;
import org.progx.Vector2;
import org.progx.Vector3;

class FlatPicturesTest {
  /** On a page of 1,000 pixels it is drawn at twice its size, from (20, 20). */
  private static final BufferedImage PHOTO =
      new BufferedImage(480, 240, BufferedImage.TYPE_INT_RGB);

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void shapesAreDrawnWholeAndToScaleWithYUpInAnyUnit(double unit) {
    BufferedImage picture =
        new KnownFit(Points2::of)
            .instance(new Circle(new Vector2(0, 0), unit), 1, r -> new double[] {-unit, 0})
            .instance(
                new Line(new Vector2(-unit, 2 * unit), new Vector2(3 * unit, 2 * unit)),
                1,
                r -> new double[] {0, 2 * unit})
            .outliers(
                300, r -> new double[] {unit * r.nextDouble(-2, 4), unit * r.nextDouble(-2, 3)})
            .outliers(3, r -> new double[] {1e30, -1e30})
            .outliers(3, r -> new double[] {Double.NaN, 0})
            .plot()
            .width(1000)
            .toImage();

    Rectangle circle = Ink.of(picture, 1).bounds();
    Rectangle line = Ink.of(picture, 2).bounds();
    assertThat(circle.width).isGreaterThan(250).isCloseTo(circle.height, within(3));
    assertThat(line.width).isCloseTo(2 * circle.width, within(8));
    assertThat(line.getMaxY()).isLessThan(circle.getMinY());
  }

  @Test
  void pointsLandOnTheirPixelsOfThePhoto() {
    Rectangle ink =
        inkOverPhoto(
            new KnownFit(Points2::of).instance("mine", 4000, r -> inSquare(r, 100, 50, 100)));

    assertCovers(ink, 100, 50, 200, 150);
  }

  @Test
  void aHomographyIsShownByWhereItTakesItsRegion() {
    var shift = new Homography(Matrix3.of(1, 0, 300, 0, 1, 0, 0, 0, 1));
    var fit =
        new KnownFit(Matches::of)
            .instance(shift, 500, r -> new double[] {r.nextDouble(100), r.nextDouble(200), 10, 10});

    BufferedImage picture = fit.plot().over(PHOTO, PHOTO).width(1000).toImage();

    double secondView = 20 + 960 * 2.04 / 4.04;
    assertThat(Ink.of(picture, 1).bounds().getMaxX())
        .isCloseTo(secondView + 400 * 0.99, within(4.0));
  }

  @Test
  void aTrackIsNotDrawnAcrossItsGaps() {
    double gap = Double.NaN;
    var fit =
        new KnownFit(Tracks::of)
            .instance(
                "mine",
                20,
                r -> new double[] {gap, gap, 50, 99, 150, 99, gap, gap, 300, 99, 400, 99});

    BufferedImage picture = fit.plot().over(PHOTO).width(1000).toImage();

    int y = 20 + 2 * 99 + 1;
    int background = picture.getRGB(30, 30);
    assertThat(picture.getRGB(20 + 2 * 100, y)).isNotEqualTo(background);
    assertThat(picture.getRGB(20 + 2 * 220, y)).isEqualTo(background);
    assertThat(picture.getRGB(20 + 2 * 350, y)).isNotEqualTo(background);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void raysEndAtTheVanishingPointWhateverItsSign(double sign) {
    var point = new VanishingPoint(new Vector3(400, 120, 1).normalized().times(sign));

    Rectangle ink =
        inkOverPhoto(
            new KnownFit(Segments::of).instance(point, 5, r -> new double[] {100, 120, 200, 120}));

    assertThat(ink.getMinX()).isCloseTo(20 + 2 * 100, within(4.0));
    assertThat(ink.getMaxX()).isCloseTo(20 + 2 * 400 + 6, within(4.0));
  }

  @Test
  void raysToInfinityCrossThePicture() {
    var point = new VanishingPoint(new Vector3(1, 0, 0));

    Rectangle ink =
        inkOverPhoto(
            new KnownFit(Segments::of)
                .instance(point, 5, r -> new double[] {100, 120.25, 200, 120.25}));

    assertThat(ink.width).isCloseTo(960, within(3));
  }

  @Test
  void aPosesBoxIsProjectedWithTheCameraOfItsInliers() {
    var pose = new Pose(Matrix3.IDENTITY, new Vector3(0, 0, 5));
    var camera = new Intrinsics(400, 200, 240, 120);
    var fit =
        new KnownFit(Correspondences::of)
            .instance(
                pose,
                60,
                r -> {
                  double[] vertex = new double[3];
                  vertex[r.nextInt(3)] = r.nextBoolean() ? 1 : -1;
                  Vector2 pixel =
                      camera.project(pose.transform(new Vector3(vertex[0], vertex[1], vertex[2])));
                  return new double[] {pixel.x(), pixel.y(), vertex[0], vertex[1], vertex[2]};
                });

    // The points are an octahedron's, and reach less far than the near face of the box around it.
    assertCovers(inkOverPhoto(fit), 140, 70, 340, 170);
  }

  private static Rectangle inkOverPhoto(KnownFit fit) {
    return Ink.of(fit.plot().over(PHOTO).width(1000).toImage(), 1).bounds();
  }

  private static double[] inSquare(Random random, double left, double top, double side) {
    return new double[] {left + random.nextDouble(side), top + random.nextDouble(side)};
  }

  private static void assertCovers(
      Rectangle ink, double left, double top, double right, double bottom) {
    assertThat(new double[] {ink.getMinX(), ink.getMinY(), ink.getMaxX(), ink.getMaxY()})
        .containsExactly(
            new double[] {21 + 2 * left, 21 + 2 * top, 21 + 2 * right, 21 + 2 * bottom},
            within(4.0));
  }
}

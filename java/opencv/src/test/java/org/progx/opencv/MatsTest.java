package org.progx.opencv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.DMatch;
import org.bytedeco.opencv.opencv_core.DMatchVector;
import org.bytedeco.opencv.opencv_core.KeyPoint;
import org.bytedeco.opencv.opencv_core.KeyPointVector;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.Test;
import org.progx.Homography;
import org.progx.Intrinsics;
import org.progx.Matrix3;
import org.progx.Vector2;
import org.progx.Vector3;

class MatsTest {
  private static final Mat SIX = new Mat(1f, 2f, 3f, 4f, 5f, 6f);

  private final KeyPointVector query =
      new KeyPointVector(new KeyPoint(1, 2, 1), new KeyPoint(3, 4, 1));
  private final KeyPointVector train = new KeyPointVector(new KeyPoint(5, 6, 1));

  @Test
  void everyUsualLayoutGivesTheSamePoints() {
    Mat integers = new Mat(new int[] {1, 2, 3, 4, 5, 6});
    Mat columnsOfAWiderOne = new Mat(1.0, 2, 0, 3, 4, 0, 5, 6, 0).reshape(1, 3).colRange(0, 2);

    for (Mat layout :
        new Mat[] {
          SIX.reshape(1, 3), SIX.reshape(2, 3), integers.reshape(2, 1), columnsOfAWiderOne
        }) {
      assertThat(Mats.toPoints2(layout).toArray()).containsExactly(1, 2, 3, 4, 5, 6);
    }
    assertThat(Mats.toPoints3(SIX.reshape(3, 1)).size()).isEqualTo(2);
    assertThat(Mats.toSegments(SIX.reshape(1, 6).rowRange(0, 4).reshape(4, 1)).toArray())
        .containsExactly(1, 2, 3, 4);
    assertThat(Mats.toPoints2(new Mat()).size()).isZero();
  }

  @Test
  void twoMatricesArePairedRowByRow() {
    Mat pixels = new Mat(7f, 8f, 9f, 10f).reshape(2, 2);

    assertThat(Mats.toMatches(pixels, SIX.reshape(2, 3).rowRange(0, 2)).toArray())
        .containsExactly(7, 8, 1, 2, 9, 10, 3, 4);
    assertThat(Mats.toCorrespondences(pixels, SIX.reshape(1, 2)).toArray())
        .containsExactly(7, 8, 1, 2, 3, 9, 10, 4, 5, 6);
  }

  @Test
  void keyPointsAreLookedUpByTheirMatches() {
    assertThat(Mats.toPoints2(query).toArray()).containsExactly(1, 2, 3, 4);
    assertThat(Mats.toMatches(query, train, new DMatchVector(new DMatch(1, 0, 0))).toArray())
        .containsExactly(3, 4, 5, 6);
  }

  @Test
  void openCvMapsPointsWithAHomographyAsWeDo() {
    var homography = new Homography(Matrix3.of(2, 1, 3, 0, 4, 5, 0.5, 0.25, 1));
    var mapped = new Mat();

    opencv_core.perspectiveTransform(SIX.reshape(2, 3), mapped, Mats.toMat(homography.matrix()));

    Vector2 expected = homography.map(1, 2);
    assertThat(Mats.toPoints2(mapped).toArray()).startsWith(expected.x(), expected.y());
  }

  @Test
  void aVectorBecomesAColumn() {
    Mat column = Mats.toMat(new Vector3(1, 2, 3));

    assertThat(Mats.describe(column)).isEqualTo("3x1 of CV_64FC1");
    assertThat(Mats.toPoints3(column.reshape(3, 1)).toArray()).containsExactly(1, 2, 3);
  }

  @Test
  void intrinsicsSurviveTheRoundTrip() {
    var camera = new Intrinsics(800, 810, 320, 240);

    assertThat(Mats.toIntrinsics(Mats.toMat(camera.matrix()))).isEqualTo(camera);
  }

  @Test
  void whatDoesNotFitIsRefusedWithTheRule() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mats.toPoints2(SIX.reshape(1, 2)))
        .withMessage("the matrix must have 2 columns or 2 channels, but is 2x3 of CV_32FC1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mats.toCorrespondences(SIX.reshape(2, 3), SIX.reshape(3, 2)))
        .withMessageEndingWith("they hold 3 and 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mats.toMatches(query, train, new DMatchVector(new DMatch(0, 1, 0))))
        .withMessage("a match refers to key point 1, but there are 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Mats.toIntrinsics(Mats.toMat(Matrix3.of(8, 1, 3, 0, 8, 2, 0, 0, 1))))
        .withMessageContaining("[fx 0 cx; 0 fy cy; 0 0 1]");
  }
}

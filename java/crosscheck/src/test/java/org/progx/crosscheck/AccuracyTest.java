package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.progx.Backend;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Line;
import org.progx.Model;
import org.progx.Models;
import org.progx.Plane;
import org.progx.PointSet;
import org.progx.Points3;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Shape3;
import org.progx.crosscheck.scenes.Kind;
import org.progx.io.PointFile;
import org.progx.measure.Evaluation;
import org.progx.measure.LabeledScene;
import org.progx.measure.Misclassification;
import org.progx.measure.Score;

/** Holds the errors on the public data sets to just above those in docs/benchmarks.md. */
class AccuracyTest {
  private static final int RUNS = 5;

  @ParameterizedTest
  @CsvSource({
    "adelaide_h, HOMOGRAPHY, 2.5",
    "adelaide_f, FUNDAMENTAL, 2.2",
    "hopkins155, MOTION, 4.2",
    "multih, HOMOGRAPHY, 9.4",
    "kt3dmoseg_pairs, FUNDAMENTAL, 8.6",
    "fit4cad, PLANE CYLINDER SPHERE, 5.3",
    "roofs, PLANE, 8.1",
    "synpeb, PLANE, 0.9"
  })
  void theErrorOfASetIsWithinItsBound(String set, String classes, double percent)
      throws IOException {
    Kind[] kinds = Arrays.stream(classes.split(" ")).map(Kind::valueOf).toArray(Kind[]::new);
    Evaluation<PointSet> evaluation = Evaluation.of(Backends.fitter(Backend.AUTO, kinds), RUNS, 0);
    List<Score> scores = PublicData.set(set, kinds[0]).stream().map(evaluation::score).toList();
    assertThat(100 * Score.overall(scores).error()).isLessThanOrEqualTo(percent);
  }

  @ParameterizedTest
  @CsvSource({
    "stair4, LINE, 4.0, 4.2",
    "star5, LINE, 6.5, 6.8",
    "star11, LINE, 14.3, 14.4",
    "circle5, CIRCLE, 9.9, 10.3"
  })
  void findsEveryLineAndCircleWithAndWithoutAThreshold(
      String name, Kind kind, double percentWith, double percentWithout) throws IOException {
    LabeledScene<PointSet> scene = PublicData.scene("jlinkage/" + name, kind);
    ProgressiveX<PointSet, Model> fitter = Backends.fitter(Backend.AUTO, kind);
    Score given = Evaluation.of(fitter.threshold(0.025), RUNS, 0).score(scene);
    Score derived = Evaluation.of(fitter, RUNS, 0).score(scene);
    assertThat(List.of(given.worstMissed(), given.worstSpurious())).containsOnly(0);
    assertThat(100 * given.error()).isLessThanOrEqualTo(percentWith);
    assertThat(100 * derived.error()).isLessThanOrEqualTo(percentWithout);
    assertThat(derived.error()).isLessThanOrEqualTo(given.error() + 0.03);
  }

  @Test
  void everySnapshotOfTheStarHoldsTrueLinesOnly() throws IOException {
    LabeledScene<PointSet> star = PublicData.scene("jlinkage/star11", Kind.LINE);
    Segmentation<Model> result =
        Backends.fitter(Backend.AUTO, Kind.LINE)
            .fit(
                star.points(),
                snapshot ->
                    assertThat(Misclassification.of(star.truth(), snapshot.labels()).spurious())
                        .isZero());
    assertThat(result.instances()).hasSize(11);
  }

  @Test
  void findsTwoLinesAndACircleInNoughtsAndCrosses() throws IOException {
    Segmentation<Model> result =
        Backends.fitter(Backend.AUTO, Kind.LINE, Kind.CIRCLE)
            .fit(PublicData.scene("multilink/ticktoe", Kind.LINE).points());
    assertThat(result.instances(Line.class)).hasSize(2);
    assertThat(result.instances(Circle.class)).hasSize(1);
  }

  @Test
  void noSeedTakesASliceOfClutterForAPlane() throws IOException {
    Points3 street = PointFile.read(PublicData.find("scans/kitti.npy")).points3();
    for (int seed = 10; seed < 20; seed++) {
      assertThat(ProgressiveX.of(Models.plane()).seed(seed).fit(street).instances())
          .as("seed %d", seed)
          .isNotEmpty()
          .allMatch(plane -> plane.noise() < 0.15);
    }
  }

  @Test
  void theTableIsAPlaneAndTheMugACylinder() throws IOException {
    Segmentation<Shape3> result =
        ProgressiveX.of(Models.plane(), Models.cylinder())
            .fit(PointFile.read(PublicData.find("scans/table_mug.csv")).points3());
    assertThat(result.instances().get(0).model()).isInstanceOf(Plane.class);
    assertThat(result.instances(Cylinder.class).get(0).model().radius())
        .isCloseTo(0.04, within(0.003));
  }
}

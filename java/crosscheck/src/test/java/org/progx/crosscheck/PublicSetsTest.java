package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.progx.Backend;
import org.progx.Model;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.crosscheck.scenes.Kind;
import org.progx.measure.LabeledScene;
import org.progx.measure.Misclassification;

/** What the manual promises of the two engines, on the public data sets. */
class PublicSetsTest {
  private static final double LEAST_IDENTICAL_SHARE = 0.95;

  /** Between the engines' mean shares of misclassified rows. */
  private static final double MOST_ERROR_GAP = 0.003;

  @ParameterizedTest
  @CsvSource({
    "adelaide_h, HOMOGRAPHY, 3",
    "adelaide_f, FUNDAMENTAL, 3",
    "hopkins155, MOTION, 1",
    "jlinkage, LINE, 3"
  })
  void theEnginesGiveTheSameLabelsAndErrors(String set, Kind kind, int seeds) throws IOException {
    List<LabeledScene<PointSet>> scenes = PublicData.set(set, kind);
    ProgressiveX<PointSet, Model> fitter =
        kind == Kind.LINE
            ? Backends.fitter(Backend.NATIVE, Kind.LINE, Kind.CIRCLE)
            : Backends.fitter(Backend.NATIVE, kind);
    int identical = 0;
    double gap = 0;
    for (LabeledScene<PointSet> scene : scenes) {
      PointSet points = scene.points();
      int[] truth = scene.truth();
      for (int seed = 0; seed < seeds; seed++) {
        int[] natives = fitter.seed(seed).fit(points).labels();
        int[] javas = fitter.seed(seed).backend(Backend.JAVA).fit(points).labels();
        identical += Arrays.equals(natives, javas) ? 1 : 0;
        gap += Misclassification.of(truth, javas).error();
        gap -= Misclassification.of(truth, natives).error();
      }
    }
    double runs = (double) seeds * scenes.size();
    assertThat(identical / runs).isGreaterThanOrEqualTo(LEAST_IDENTICAL_SHARE);
    assertThat(Math.abs(gap) / runs).isLessThanOrEqualTo(MOST_ERROR_GAP);
  }
}

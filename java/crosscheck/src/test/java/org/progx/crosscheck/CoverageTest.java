package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.progx.Backend;
import org.progx.Circle;
import org.progx.Instance;
import org.progx.Model;
import org.progx.Models;
import org.progx.Plane;
import org.progx.Points2;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Shape2;
import org.progx.Shape3;
import org.progx.crosscheck.scenes.Kind;

class CoverageTest {
  @OnEveryEngine
  void anArcUnderTheLeastCoverageIsLeftOutAndItsRowsAreOutliers(Backend backend) {
    for (int rows : new int[] {300, 30_000}) {
      Points2 points = circleAndArc(rows);

      Segmentation<Circle> result = fit(backend, 0.5, points);

      assertThat(fit(backend, 0, points).instances()).hasSize(2);
      assertThat(result.instances()).hasSize(1);
      Instance<Circle> whole = result.instances().get(0);
      assertThat(whole.coverage().orElseThrow()).isGreaterThan(0.9);
      for (int row = 1; row < rows; row += 2) {
        assertThat(result.label(row)).isZero();
        assertThat(result.residual(row))
            .isCloseTo(whole.model().distance(points.x(row), points.y(row)), within(1e-4));
      }
      assertThat(result).isEqualTo(fit(Backend.JAVA, 0.5, points));
    }
  }

  @OnEveryEngine
  void theBoundFallsWhereTheReportedCoverageIs(Backend backend) {
    for (int rows : new int[] {300, 30_000}) {
      Points2 points = circleAndArc(rows);
      double arc =
          fit(backend, 0.01, points).instances().stream()
              .mapToDouble(found -> found.coverage().orElseThrow())
              .min()
              .orElseThrow();

      assertThat(arc).isCloseTo(0.3, within(0.03));
      assertThat(fit(backend, arc - 1e-3, points).instances()).hasSize(2);
      assertThat(fit(backend, arc + 1e-3, points).instances()).hasSize(1);
    }
  }

  @OnEveryEngineAndKind
  void shapesHaveACoverageAndOnlyPlanesAnOutline(Backend backend, Kind kind) {
    Segmentation<Model> result = Backends.fitter(backend, kind).fit(kind.scene(1).points());

    assertThat(result.instances()).isNotEmpty();
    for (Instance<Model> found : result.instances()) {
      assertThat(found.coverage().isPresent())
          .isEqualTo(found.model() instanceof Shape2 || found.model() instanceof Shape3);
      assertThat(found.coverage().orElse(1)).isBetween(0.1, 1.0);
      assertThat(found.outline().size() >= 3).isEqualTo(found.model() instanceof Plane);
    }
  }

  private static Segmentation<Circle> fit(Backend backend, double minCoverage, Points2 points) {
    return Backends.on(backend, ProgressiveX.of(Models.circle().minCoverage(minCoverage)))
        .fit(points);
  }

  /** The even rows lie on a whole circle, and the odd ones on 30% of another. */
  private static Points2 circleAndArc(int count) {
    Random random = new Random(1);
    double[][] rows = new double[count][];
    for (int row = 0; row < count; row++) {
      double angle = 2 * Math.PI * random.nextDouble(row % 2 == 0 ? 1 : 0.3);
      double radius = 1 + 0.002 * random.nextGaussian();
      rows[row] = new double[] {3 * (row % 2) + radius * Math.cos(angle), radius * Math.sin(angle)};
    }
    return Points2.of(rows);
  }
}

package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.progx.Backend;
import org.progx.Circle;
import org.progx.Line;
import org.progx.Models;
import org.progx.Points2;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.Shape2;
import org.progx.Termination;
import org.progx.Vector2;

/** The normals of 2D points. */
class EdgeNormalsTest {
  private static final int ROWS = 200;

  @OnEveryEngine
  void trueNormalsOfAnyLengthAndSignFindBothShapesWithTheSameBits(Backend backend) {
    Points2 points =
        lineAndCircle(0.002, (row, normal) -> normal.times(row % 3 == 0 ? -250 : 0.01));

    Segmentation<Shape2> result = fit(backend, points);

    assertThat(result.instances(Line.class)).hasSize(1);
    assertThat(result.instances(Circle.class)).hasSize(1);
    assertThat(result).isEqualTo(fit(Backend.JAVA, points));
  }

  @OnEveryEngine
  void zeroAndNonFiniteNormalsAreUnknown(Backend backend) {
    double[] unknown = {0, Double.NaN, Double.POSITIVE_INFINITY};
    Points2 points = lineAndCircle(0.002, (row, normal) -> new Vector2(unknown[row % 3], 0));

    assertThat(fit(backend, points)).isEqualTo(fit(backend, Points2.of(points.toArray())));
  }

  @OnEveryEngine
  void normalsAlongACurveRefuseEverySampleOfIt(Backend backend) {
    Points2 points = lineAndCircle(0, (row, normal) -> new Vector2(-normal.y(), normal.x()));
    Points2 line = points.select(IntStream.range(0, ROWS / 2).toArray());
    Points2 circle = points.select(IntStream.range(ROWS / 2, ROWS).toArray());

    assertThat(Backends.on(backend, ProgressiveX.of(Models.line())).fit(line).termination())
        .isEqualTo(Termination.DEGENERATE);
    assertThat(Backends.on(backend, ProgressiveX.of(Models.circle())).fit(circle).instances())
        .isEmpty();
  }

  @Test
  void thereMustBeOneNormalForEachPoint() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points2.of(new double[6]).withNormals(new double[4]))
        .withMessage("there must be one normal for each of the 3 points, but there are 2");
  }

  private static Segmentation<Shape2> fit(Backend backend, Points2 points) {
    return Backends.on(backend, ProgressiveX.of(Models.line(), Models.circle())).fit(points);
  }

  /** The line has the first half of the rows. Each row's normal is made from its true one. */
  private static Points2 lineAndCircle(double noise, BiFunction<Integer, Vector2, Vector2> given) {
    Random random = new Random(1);
    double[][] rows = new double[ROWS][];
    double[][] normals = new double[ROWS][];
    for (int row = 0; row < ROWS; row++) {
      double t = random.nextDouble(2 * Math.PI);
      boolean straight = row < ROWS / 2;
      Vector2 normal = straight ? new Vector2(-0.6, 0.8) : new Vector2(Math.cos(t), Math.sin(t));
      Vector2 point = straight ? new Vector2(0.8 * t, 0.6 * t - 3) : normal;
      rows[row] = point.plus(normal.times(noise * random.nextGaussian())).toArray();
      normals[row] = given.apply(row, normal).toArray();
    }
    return Points2.of(rows).withNormals(normals);
  }
}

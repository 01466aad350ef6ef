package org.progx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Users' model classes, through whole fits. */
class CustomFitTest {
  private static final double NOISE = 0.01;

  private final Random random = new Random(1);

  /** Rows that are some constant in their last coordinates, or in their change between images. */
  private static class Constants<P extends PointSet> implements Estimator<P, Vector2> {
    private static final long serialVersionUID = 1;

    private final int codimension;

    Constants(int codimension) {
      this.codimension = codimension;
    }

    private Vector2 valueOf(P points, int row) {
      int last = points.dimension() - 1;
      double x = codimension == 1 ? 0 : points.coordinate(row, last - 1);
      Vector2 value = new Vector2(x, points.coordinate(row, last));
      return points instanceof Matches
          ? value.minus(new Vector2(points.coordinate(row, 0), points.coordinate(row, 1)))
          : value;
    }

    @Override
    public int sampleSize() {
      return 1;
    }

    @Override
    public int codimension() {
      return codimension;
    }

    @Override
    public List<Vector2> solve(P points, int[] sample) {
      return List.of(valueOf(points, sample[0]));
    }

    @Override
    public void residuals(Vector2 model, P points, int[] rows, double[] residuals) {
      for (int i = 0; i < rows.length; i++) {
        residuals[i] = valueOf(points, rows[i]).minus(model).length();
      }
    }

    @Override
    public Vector2 refit(Vector2 model, P points, int[] rows, double[] weights) {
      Vector2 sum = new Vector2(0, 0);
      double weight = 0;
      for (int i = 0; i < rows.length; i++) {
        sum = sum.plus(valueOf(points, rows[i]).times(weights[i]));
        weight += weights[i];
      }
      return sum.times(1 / weight);
    }
  }

  @Test
  void findsInstancesAndTheirNoiseAtAnySize() {
    for (int size : new int[] {300, 30_000}) {
      Segmentation<Vector2> result = fitter(new Constants<Points2>(1)).fit(levels(size));
      assertFindsLevels(result, size / 3);
      assertThat(result.instances().get(0).noise()).isCloseTo(NOISE, within(NOISE / 4));
    }
  }

  @Test
  void findsCurvesInSpace() {
    Points3 points =
        Points3.of(rows(600, i -> new double[] {anywhere(), near(i, 2, 4), near(i, 3, 7)}));
    assertFindsLevels(fitter(new Constants<Points3>(2)).fit(points), 200);
  }

  @Test
  void findsTranslationsAmongMatches() {
    IntFunction<double[]> match =
        i -> {
          double x = anywhere();
          double y = anywhere();
          return new double[] {x, y, x + near(i, 2, 4), y + near(i, 3, 7)};
        };
    assertFindsLevels(fitter(new Constants<Matches>(2)).fit(Matches.of(rows(300, match))), 100);
  }

  @Test
  void takesFromABuiltInClassWhatItFitsMoreSimply() {
    IntFunction<double[]> row =
        i -> {
          double x = anywhere();
          return new double[] {x, near(i, 3, 5 + 0.4 * x)};
        };
    Segmentation<Object> result =
        ProgressiveX.<Points2, Object>of(Models.line(), Models.custom(new Constants<Points2>(1)))
            .fit(Points2.of(rows(300, row)));
    assertThat(result.instances(Vector2.class)).hasSize(1);
    assertThat(result.instances(Line.class)).hasSize(1);
  }

  @Test
  void needsNoRefit() {
    Estimator<Points2, Vector2> idle =
        new Constants<>(1) {
          @Override
          public Vector2 refit(Vector2 model, Points2 points, int[] rows, double[] weights) {
            return model;
          }
        };
    assertFindsLevels(fitter(idle).fit(levels(300)), 100);
  }

  @Test
  void followsInstancesFromAnEarlierFit() {
    ProgressiveX<Points2, Vector2> fitter = fitter(new Constants<Points2>(1));
    assertThat(fitter.fitFrom(fitter.fit(levels(300)), levels(300)).instances())
        .extracting(Instance::previousLabel)
        .containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void aResidualThatIsNotANumberMakesAnOutlier() {
    Estimator<Points2, Vector2> barring =
        new Constants<>(1) {
          @Override
          public void residuals(Vector2 model, Points2 points, int[] rows, double[] residuals) {
            super.residuals(model, points, rows, residuals);
            for (int i = 0; i < rows.length; i++) {
              residuals[i] = rows[i] < 60 ? Double.NaN : residuals[i];
            }
          }
        };
    Segmentation<Vector2> result = fitter(barring).fit(levels(360));
    assertFindsLevels(result, 100);
    assertThat(IntStream.range(0, 60).map(result::label)).containsOnly(0);
  }

  @Test
  void whatAnEstimatorThrowsOnAnotherThreadComesOutOfTheFit() {
    RuntimeException failure = new ArithmeticException("the user's own");
    Thread caller = Thread.currentThread();
    CountDownLatch thrown = new CountDownLatch(1);
    Estimator<Points2, Vector2> failing =
        new Constants<>(1) {
          @Override
          public List<Vector2> solve(Points2 points, int[] sample) {
            if (!Thread.currentThread().equals(caller)) {
              thrown.countDown();
              throw failure;
            }
            await(thrown);
            return super.solve(points, sample);
          }
        };
    Points2 points = levels(12_000);
    assertThatThrownBy(() -> fitter(failing).threads(2).fit(points)).isSameAs(failure);
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(1, TimeUnit.MINUTES)).isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static <P extends PointSet> ProgressiveX<P, Vector2> fitter(Estimator<P, Vector2> kind) {
    return ProgressiveX.of(Models.custom(kind));
  }

  private static void assertFindsLevels(Segmentation<Vector2> result, int support) {
    assertThat(result.backend()).isEqualTo(Backend.JAVA);
    assertThat(result.instances().stream().mapToDouble(i -> i.model().y()).sorted().toArray())
        .containsExactly(new double[] {3, 7}, within(NOISE));
    assertThat(result.instances())
        .allSatisfy(found -> assertThat(found.support()).isCloseTo(support, within(support / 10)));
  }

  private Points2 levels(int count) {
    return Points2.of(rows(count, i -> new double[] {anywhere(), near(i, 3, 7)}));
  }

  private static double[][] rows(int count, IntFunction<double[]> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
  }

  /** Of three rows, one is near each value and one is clutter. */
  private double near(int row, double first, double second) {
    double value = row % 3 == 0 ? first : second;
    return row % 3 == 2 ? anywhere() : value + NOISE * random.nextGaussian();
  }

  private double anywhere() {
    return random.nextDouble(10);
  }
}

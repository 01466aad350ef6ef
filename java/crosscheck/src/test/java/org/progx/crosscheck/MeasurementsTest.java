package org.progx.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.progx.Backend;
import org.progx.Instance;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Vector2;
import org.progx.crosscheck.scenes.Kind;
import org.progx.crosscheck.scenes.Scene;
import org.progx.crosscheck.scenes.Shapes;

/** Plain measurements, whose neighbourhoods say little of the shape that they lie on. */
class MeasurementsTest {
  private final Random random = new Random(1);

  @OnEveryEngine
  void aShortArcIsACircleIfNoLineIsAskedFor(Backend backend) {
    Points2 arc = Points2.of(rows(1000, i -> onCircle(10, random.nextDouble(0.35), 0.01)));
    assertThat(Backends.fitter(backend, Kind.CIRCLE).fit(arc).instances())
        .singleElement()
        .matches(circle -> circle.support() > 990);
  }

  @OnEveryEngine
  void readingsRepeatedAtTwelveStationsAreOneCircle(Backend backend) {
    Points2 readings = Points2.of(rows(120, i -> onCircle(5, i % 12 * Math.PI / 6, 0.02)));
    assertThat(Backends.fitter(backend, Kind.CIRCLE).fit(readings).instances())
        .singleElement()
        .matches(circle -> circle.support() > 110);
  }

  @OnEveryEngine
  void readingsThatLieWithinTheThresholdOfOnePlaceAreNoLineOfTheirOwn(Backend backend) {
    Points2 readings =
        Points2.of(rows(600, i -> new double[] {i % 20, random.nextGaussian(2 * (i % 20), 0.1)}));
    assertThat(Backends.fitter(backend, Kind.LINE).threshold(0.3).fit(readings).instances())
        .singleElement()
        .matches(line -> line.support() > 590);
  }

  @OnEveryEngine
  void aThresholdVouchesForAThickPlane(Backend backend) {
    assertThat(Backends.fitter(backend, Kind.PLANE).threshold(1.8).fit(floor(0.6)).instances())
        .singleElement()
        .matches(plane -> plane.support() > 1900);
  }

  @OnEveryEngine
  void noisyNormalsCostAPlaneNoPoints(Backend backend) {
    double[] normals = new double[3 * 2000];
    Arrays.setAll(normals, i -> random.nextGaussian(i % 3 == 2 ? 1 : 0, 0.35));
    assertThat(
            Backends.fitter(backend, Kind.PLANE).fit(floor(0.01).withNormals(normals)).instances())
        .singleElement()
        .matches(plane -> plane.support() > 1950);
  }

  @OnEveryEngine
  void linesThatCrossAreOnePieceEach(Backend backend) {
    Scene cross =
        Scene.empty(Kind.LINE, 1, 0.02)
            .with(Shapes.line(new Vector2(0, 0), new Vector2(10, 0)), 10_000)
            .with(Shapes.line(new Vector2(5, -5), new Vector2(5, 5)), 10_000);
    assertThat(
            Contract.fit(Backends.fitter(backend, Kind.LINE).separatePieces(true), cross)
                .instances())
        .extracting(Instance::support)
        .hasSize(2)
        .allMatch(support -> support > 9800);
  }

  private Points3 floor(double noise) {
    return Points3.of(
        rows(
            2000,
            i ->
                new double[] {
                  random.nextDouble(10), random.nextDouble(10), random.nextGaussian(0, noise)
                }));
  }

  private double[] onCircle(double radius, double angle, double noise) {
    return new double[] {
      random.nextGaussian(radius * Math.cos(angle), noise),
      random.nextGaussian(radius * Math.sin(angle), noise)
    };
  }

  private static double[][] rows(int count, IntFunction<double[]> row) {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, row);
    return rows;
  }
}

package org.progx.internal.models.footprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Line;
import org.progx.Plane;
import org.progx.Sphere;
import org.progx.VanishingPoint;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.internal.engine.Input;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;
import org.progx.internal.models.footprint.Footprints.Found;
import org.progx.internal.result.Footprint;

class FootprintsTest {
  private static final Circle UNIT = new Circle(new Vector2(0, 0), 1);
  private static final ModelSpec BOUNDED = ModelSpec.of(ModelType.CIRCLE).withCoverage(0.1);
  private static final Vector3 SITE = new Vector3(500_000, 5_400_000, 300);
  private static final Vector3 NORMAL = new Vector3(1, -2, 2).normalized();
  private static final Vector3 RIGHT = new Vector3(2, 2, 1).normalized();
  private static final Vector3 UP = NORMAL.cross(RIGHT);
  private static final Plane PLANE = new Plane(NORMAL, -NORMAL.dot(SITE), SITE);

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"5,1", "12,1", "12,3", "60,1", "60,2", "60,3", "700,1", "700,3"})
  void pixelsCoverAWholeCircleOrHalfOfItHoweverOftenTheyAreRepeated(int radius, int width) {
    List<double[]> pixels = new ArrayList<>();
    for (int x = -radius - width; x <= radius + width; x++) {
      for (int y = -radius - width; y <= radius + width; y++) {
        if (Math.abs(Math.hypot(x, y) - radius) < width / 2.0) {
          pixels.add(new double[] {x, y});
        }
      }
    }
    Circle circle = new Circle(new Vector2(0, 0), radius);
    List<double[]> thrice = rows(3 * pixels.size(), i -> pixels.get(i / 3));

    assertThat(of(circle, pixels).coverage()).isGreaterThan(0.98);
    assertThat(of(circle, thrice).coverage()).isGreaterThan(0.98);
    assertThat(of(circle, BOUNDED, pixels).coverage()).isGreaterThan(0.99);
    assertThat(of(circle, BOUNDED, thrice)).isEqualTo(of(circle, BOUNDED, pixels));
    assertThat(of(circle, pixels.stream().filter(p -> p[0] + 0.3 * p[1] > 0).toList()).coverage())
        .isCloseTo(0.5, within(0.05));
  }

  @Test
  void twentyRandomPointsUsuallyCoverACircleAndSeldomMakeAHalfLookWhole() {
    int whole = 0;
    int half = 0;
    for (int trial = 0; trial < 1000; trial++) {
      whole += of(UNIT, rows(20, i -> onCircle(random.nextDouble()))).coverage() >= 0.85 ? 1 : 0;
      double share = of(UNIT, rows(20, i -> onCircle(random.nextDouble(0.5)))).coverage();
      half += share > 0.35 && share < 0.6 ? 1 : 0;
    }
    assertThat(whole).isGreaterThan(900);
    assertThat(half).isGreaterThan(900);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 200, 20_000})
  void fourShortArcsCoverLittle(int count) {
    assertThat(
            of(UNIT, rows(count, i -> onCircle(i % 4 / 4.0 + random.nextDouble(0.02)))).coverage())
        .isBetween(0.04, 0.12);
  }

  @Test
  void aLineCoversWhatLiesBetweenItsEndsButForItsHoles() {
    Line line = new Line(new Vector2(0, 0), new Vector2(300, 400));

    assertThat(of(line, rows(101, i -> new double[] {3 * i, 4 * i})).coverage()).isEqualTo(1);
    assertThat(
            of(
                    line,
                    rows(
                        40,
                        i ->
                            i < 20
                                ? new double[] {3 * i, 4 * i}
                                : new double[] {3 * (i + 61), 4 * (i + 61)}))
                .coverage())
        .isCloseTo(0.4, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.5, 1})
  void cylindersAndSpheresCoverTheShareThatWasSeen(double share) {
    List<double[]> pipe =
        rows(
            3000,
            i -> {
              double[] round = onCircle(random.nextDouble(share));
              return at(round[0], round[1], random.nextDouble(9));
            });
    List<double[]> cap =
        rows(
            5000,
            i -> {
              double height = 1 - random.nextDouble(2 * share);
              double[] round = onCircle(random.nextDouble());
              double radius = Math.sqrt(1 - height * height);
              return at(radius * round[0], radius * round[1], height);
            });

    assertThat(of(new Cylinder(SITE, SITE.plus(NORMAL.times(9)), 1), pipe).coverage())
        .isCloseTo(share, within(0.02));
    assertThat(of(new Sphere(SITE, 1), cap).coverage()).isCloseTo(share, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"30,1", "1000,1", "1000,200", "200000,1", "200000,200"})
  void anOutlineHoldsEveryInlierCounterClockwiseInAnyOrder(int count, double length) {
    List<double[]> rows =
        rows(
            count,
            i ->
                at(
                    length * random.nextDouble(),
                    random.nextDouble(),
                    0.01 * random.nextGaussian()));

    Footprint footprint = of(PLANE, rows);

    List<Vector3> outline = footprint.outline();
    for (int i = 0; i < outline.size(); i++) {
      Vector3 corner = outline.get(i);
      Vector3 inward =
          NORMAL.cross(outline.get((i + 1) % outline.size()).minus(corner)).normalized();
      assertThat(PLANE.signedDistance(corner)).isCloseTo(0, within(1e-8));
      assertThat(
              rows.stream()
                  .mapToDouble(p -> new Vector3(p[0], p[1], p[2]).minus(corner).dot(inward))
                  .min()
                  .orElseThrow())
          .isCloseTo(0, within(1e-5));
    }
    assertThat(outline.size()).isBetween(4, 60);
    assertThat(footprint.coverage()).isGreaterThan(count < 100 ? 0.7 : 0.94);
    Collections.shuffle(rows, random);
    assertThat(of(PLANE, rows)).isEqualTo(footprint);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 500})
  void aLatticeHasFourCornersAndIsCoveredHoweverOftenItIsRepeated(int copies) {
    Plane level = new Plane(new Vector3(0, 0, 1), 0, new Vector3(3, 4, 0));
    List<double[]> lattice = new ArrayList<>();
    for (int i = 0; i < copies * 1200; i++) {
      int along = i % 120;
      int across = i / 120 % 10;
      lattice.add(new double[] {0.8 * along - 0.6 * across, 0.6 * along + 0.8 * across, 0});
    }

    assertThat(of(level, lattice).outline()).hasSize(4);
    assertThat(of(level, lattice).coverage()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2000, 100_000})
  void twoDistantPatchesCoverLittleOfTheirOutline(int count) {
    assertThat(
            of(
                    PLANE,
                    rows(count, i -> at(9 * (i % 2) + random.nextDouble(), random.nextDouble(), 0)))
                .coverage())
        .isCloseTo(0.2, within(0.04));
  }

  @Test
  void thousandsOfInterleavedPlanesEachHaveTheirOwnOutline() {
    int planes = 1500;
    int[] labels = IntStream.range(0, 400 * planes).map(row -> 1 + row % planes).toArray();
    List<double[]> rows =
        rows(
            labels.length,
            row -> new double[] {row / planes % 20, Math.floorDiv(row, 20 * planes), labels[row]});
    List<Found> found =
        IntStream.rangeClosed(1, planes)
            .mapToObj(z -> new Plane(new Vector3(0, 0, 1), -z, new Vector3(9, 9, z)))
            .map(plane -> new Found(plane, ModelSpec.of(ModelType.PLANE), 400))
            .toList();

    List<Footprint> footprints = Footprints.of(found, input(rows), labels);

    for (int z = 1; z <= planes; z++) {
      assertThat(footprints.get(z - 1).outline())
          .containsExactlyInAnyOrder(
              new Vector3(0, 0, z),
              new Vector3(19, 0, z),
              new Vector3(19, 19, z),
              new Vector3(0, 19, z));
    }
  }

  @Test
  void pointsInARowHaveAnOutlineOfTwoCornersAndNoArea() {
    Plane level = new Plane(new Vector3(0, 0, 1), 0, new Vector3(0, 0, 0));

    Footprint footprint = of(level, rows(50, i -> new double[] {i, 2 * i, 0}));

    assertThat(footprint.outline()).hasSize(2);
    assertThat(footprint.coverage()).isZero();
  }

  @Test
  void eachInstanceIsMeasuredOnItsOwnRowsIfItsClassHasAFootprint() {
    List<double[]> rows = rows(400, i -> onCircle(i / 400.0));
    int[] labels = IntStream.range(0, 400).map(i -> i < 100 ? 2 : i % 2 * 3 + i / 399).toArray();
    List<Found> found =
        List.of(
            new Found(new VanishingPoint(NORMAL), ModelSpec.of(ModelType.VANISHING_POINT), 0),
            new Found(UNIT, BOUNDED, 100),
            new Found(UNIT, ModelSpec.of(ModelType.CIRCLE), 149),
            new Found(UNIT, ModelSpec.custom(null), 1));

    List<Footprint> footprints = Footprints.of(found, input(rows), labels);

    assertThat(footprints.get(0)).isEqualTo(Footprint.NONE);
    assertThat(footprints.get(1).coverage()).isCloseTo(0.25, within(0.01));
    assertThat(footprints.get(2).coverage()).isCloseTo(0.75, within(0.01));
    assertThat(footprints.get(3)).isEqualTo(Footprint.NONE);
  }

  private double[] onCircle(double turns) {
    double radius = 1 + 0.001 * random.nextGaussian();
    return new double[] {
      radius * Math.cos(2 * Math.PI * turns), radius * Math.sin(2 * Math.PI * turns)
    };
  }

  private static double[] at(double right, double up, double out) {
    return SITE.plus(RIGHT.times(right)).plus(UP.times(up)).plus(NORMAL.times(out)).toArray();
  }

  private static List<double[]> rows(int count, IntFunction<double[]> row) {
    return new ArrayList<>(IntStream.range(0, count).mapToObj(row).toList());
  }

  private static Input input(List<double[]> rows) {
    return new Input(
        rows.stream().flatMapToDouble(Arrays::stream).toArray(),
        null,
        rows.size(),
        rows.get(0).length);
  }

  private static Footprint of(Object model, List<double[]> rows) {
    return of(model, ModelSpec.of(ModelType.of(model).orElseThrow()), rows);
  }

  private static Footprint of(Object model, ModelSpec spec, List<double[]> rows) {
    int[] labels = new int[rows.size()];
    Arrays.fill(labels, 1);
    return Footprints.of(List.of(new Found(model, spec, rows.size())), input(rows), labels).get(0);
  }
}

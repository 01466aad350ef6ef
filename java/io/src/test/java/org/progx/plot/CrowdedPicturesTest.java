package org.progx.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.progx.Circle;
import org.progx.Plane;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segmentation;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.io.PointFile;
import org.progx.io.ResultFiles;
import org.progx.io.internal.LabelColors;

/** Results with thousands of instances, whose labels say nothing of where they are. */
class CrowdedPicturesTest {
  private static final int STREET = 40;
  private static final int HOUSES = 1000;
  private static final int ROW = 25;
  private static final int COINS = 500;

  /** The label of each half of each roof, and of each coin, in their order on the ground. */
  private static final List<Integer> ROOF_LABELS = shuffled(2, 2 * HOUSES);

  private static final List<Integer> COIN_LABELS = shuffled(1, COINS);
  private static final KnownFit TOWN = town();
  private static final KnownFit TABLE = coins();

  @TempDir Path folder;

  @Test
  void theHalvesOfEveryRoofDifferFromEachOtherAndFromTheGroundInAPlyFile() throws IOException {
    Path file = folder.resolve("town.ply");
    Segmentation<Object> result = TOWN.result();
    ResultFiles.writePly(file, (Points3) TOWN.points(), result);

    Points3 rgb = PointFile.read(file).columns("red", "green", "blue").points3();
    Vector3[] colors = new Vector3[2 * HOUSES + 2];
    for (int row = 0; row < rgb.size(); row++) {
      colors[result.label(row)] = new Vector3(rgb.x(row), rgb.y(row), rgb.z(row));
    }
    for (int half = 0; half < 2 * HOUSES; half += 2) {
      assertThat(
              List.of(colors[1], colors[ROOF_LABELS.get(half)], colors[ROOF_LABELS.get(half + 1)]))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void circlesSideBySideSeldomShareAColor() {
    var scene = new Scene(TABLE.points(), TABLE.result(), 30_000);
    int[] colors =
        COIN_LABELS.stream().mapToInt(label -> LabelColors.rgb(scene.style(label))).toArray();

    long beside =
        IntStream.range(1, COINS).filter(i -> i % ROW > 0 && colors[i] == colors[i - 1]).count();
    long above = IntStream.range(ROW, COINS).filter(i -> colors[i] == colors[i - ROW]).count();

    assertThat(beside + above).as("of 955 pairs, of which 119 would by chance").isLessThan(10);
  }

  @Test
  void onlyTheLargestHaveBadgesAndNoneOverlap() throws IOException {
    var huddle =
        new KnownFit(Points2::of)
            .outliers(2000, r -> new double[] {r.nextDouble(99), r.nextDouble(99)});
    for (int i = 0; i < 40; i++) {
      huddle.instance("mine", 5, r -> new double[] {r.nextDouble(50, 52), r.nextDouble(50, 52)});
    }
    for (KnownFit fit : List.of(TOWN, TABLE, huddle)) {
      List<Point2D> badges =
          Pattern.compile(
                  "<text x='([\\d.]+)' y='([\\d.]+)'[^>]*fill='#(?:ffffff|222222)'[^>]*>\\d+<")
              .matcher(written(fit, "crowd.svg"))
              .results()
              .<Point2D>map(
                  at ->
                      new Point2D.Double(
                          Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))))
              .toList();

      assertThat(badges.size()).as("in the picture and the legend").isBetween(36, 64);
      for (int i = 0; i < badges.size(); i++) {
        Point2D badge = badges.get(i);
        assertThat(badges.subList(0, i))
            .allMatch(other -> other.distance(badge) > 2 * Badges.RADIUS);
      }
    }
  }

  @Test
  void thePageOfATownHasAShortLegendAndFewWireframes() throws IOException {
    String page = written(TOWN, "town.html");

    assertThat(count(page, "type='checkbox'")).isEqualTo(34);
    assertThat(page).contains("and 1,969 more");
    assertThat(count(page, "\"box\":33,")).isEqualTo(1969);
    assertThat(count(page, "\"edges\":[[")).isEqualTo(100);
  }

  @Test
  void theRowsDrawnDoNotGrowWithTheInstances() {
    var scene = new Scene(TOWN.points(), TOWN.result(), 20_000);

    assertThat(scene.size()).isLessThan(60_000);
    assertThat(scene.rows(2 * HOUSES).length).isGreaterThan(15);
  }

  @Test
  void aPlaneThatFillsItsOutlineIsDrawnWithIt() {
    var cloud = new Cloud(new Scene(TOWN.points(), TOWN.result(), 20_000));

    assertThat(cloud.wireframe(1).stream().map(Wireframe.Edge::from))
        .isNotEmpty()
        .containsExactlyElementsOf(cloud.scene().instance(1).outline());
  }

  private String written(KnownFit fit, String name) throws IOException {
    fit.plot().write(folder.resolve(name));
    return Files.readString(folder.resolve(name));
  }

  private static long count(String text, String part) {
    return Pattern.compile(Pattern.quote(part)).matcher(text).results().count();
  }

  private static List<Integer> shuffled(int first, int count) {
    List<Integer> labels = new ArrayList<>(IntStream.range(first, first + count).boxed().toList());
    Collections.shuffle(labels, new Random(1));
    return labels;
  }

  /** The ground, and gabled roofs of 10 by 12 on plots of 20 by 20. */
  private static KnownFit town() {
    var fit = new KnownFit(Points3::of);
    fit.instance(
        new Plane(new Vector3(0, 0, 1), 0, new Vector3(400, 250, 0)),
        150_000,
        r -> new double[] {r.nextDouble(-10, 790), r.nextDouble(-10, 490), 0});
    for (int label = 2; label < 2 * HOUSES + 2; label++) {
      int half = ROOF_LABELS.indexOf(label);
      int house = half / 2;
      int street = house / STREET;
      var ridge = new Vector3(20 * (house % STREET), 20 * street, 9);
      var down = new Vector3(half % 2 == 0 ? 5 : -5, 0, -3);
      Vector3 normal = new Vector3(3, 0, down.x()).normalized();
      fit.instance(
          new Plane(normal, -normal.dot(ridge), ridge.plus(down.times(0.5))),
          100,
          r ->
              ridge
                  .plus(down.times(r.nextDouble()))
                  .plus(new Vector3(0, r.nextDouble(-6, 6), 0))
                  .toArray());
    }
    return fit;
  }

  private static KnownFit coins() {
    var fit = new KnownFit(Points2::of);
    for (int label = 1; label <= COINS; label++) {
      int place = COIN_LABELS.indexOf(label);
      int row = place / ROW;
      var center = new Vector2(place % ROW, row);
      fit.instance(
          new Circle(center, 0.4),
          100,
          r ->
              center
                  .plus(new Vector2(r.nextGaussian(), r.nextGaussian()).normalized().times(0.4))
                  .toArray());
    }
    return fit;
  }
}

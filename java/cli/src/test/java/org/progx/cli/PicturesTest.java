package org.progx.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Images and clips in, and pictures out. */
class PicturesTest {
  @TempDir private static Path folder;

  @BeforeAll
  static void writeInputs() throws IOException {
    Path clip = Files.createDirectory(folder.resolve("clip"));
    for (int frame = 0; frame < 16; frame++) {
      ImageIO.write(twoCards(frame), "bmp", clip.resolve(frame + ".bmp").toFile());
    }
    ImageIO.write(twoCards(0), "png", folder.resolve("a.png").toFile());
    ImageIO.write(twoCards(15), "png", folder.resolve("b.png").toFile());
    String line =
        IntStream.range(0, 50).mapToObj(i -> i + "," + 2 * i).collect(Collectors.joining("\n"));
    Files.writeString(folder.resolve("line.csv"), line);
    Files.writeString(folder.resolve("other.csv"), line);
  }

  @Test
  void motionSeparatesTwoObjectsInAClip() throws IOException {
    Run run = run("fit motion @clip --output @tracks.csv --plot @tracks.svg");

    assertThat(run.out()).as(run.err()).contains("2 instances");
    List<String> rows = Files.readAllLines(folder.resolve("tracks.csv"));
    int label = List.of(rows.get(0).split(",", -1)).indexOf("label");
    int firstX = List.of(rows.get(0).split(",", -1)).indexOf("x1");
    var labelsBySide =
        rows.stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .filter(cells -> cells[firstX].matches("[\\d.]+") && !cells[label].equals("0"))
            .collect(
                Collectors.partitioningBy(
                    cells -> Double.parseDouble(cells[firstX]) < 240,
                    Collectors.mapping(cells -> cells[label], Collectors.toList())));
    assertThat(labelsBySide.values())
        .allSatisfy(side -> assertThat(side).hasSizeGreaterThan(50).containsOnly(side.get(0)));
    assertThat(labelsBySide.get(true).get(0)).isNotEqualTo(labelsBySide.get(false).get(0));
    assertThat(folder.resolve("tracks.svg")).content().containsOnlyOnce("<image");
  }

  @Test
  void framesChoosesPartOfAClip() {
    assertThat(run("fit motion @clip --frames 3-12").out()).contains("over 10 frames");
  }

  @Test
  void eachTwoImagesMakeOneInputAndAreDrawnUnderIt() throws IOException {
    Run run = run("fit homography @a.png @b.png @b.png @a.png --plot @{}.svg");

    assertThat(run.out()).as(run.err()).contains("b.png: 2 instances", "a.png: 2 instances");
    String svg = Files.readString(folder.resolve("b.svg"));
    assertThat(svg).contains(">b.png + a.png<");
    assertThat(svg.lines().filter(line -> line.startsWith("<image"))).hasSize(2);
  }

  @Test
  void aPointFileIsDrawnOverTheImageGiven() {
    run("fit line @line.csv --over @a.png --plot @over.html");

    assertThat(folder.resolve("over.html"))
        .content()
        .containsOnlyOnce("<image")
        .contains("line (50)");
  }

  @Test
  void evaluateDrawsTheFitOfItsFirstSeed() {
    run("fit line @line.csv --output @labelled.csv");
    Run run = run("evaluate line @labelled.csv --runs 1 --plot @evaluated.svg");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("evaluated.svg")).content().contains("line (50)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | fit homography @a.png                              | no second image follows
          1 | fit plane @a.png                                   | images give matches, segments or tracks, not 3D points
          1 | fit motion @a.png                                  | give a video, or the folder of the frames
          1 | fit homography @a.mp4                              | a video gives tracks
          1 | fit vanishing-point @absent.jpg                    | absent.jpg: no such file
          1 | fit line @line.csv --plot @absent/a.png            | its folder does not exist
          2 | fit homography @a.png @b.png --plot @b.png         | would overwrite an input
          2 | fit motion @clip --output @clip/3.bmp              | would overwrite an input
          2 | fit line @line.csv --over @a.png --plot @a.png     | --plot would overwrite
          2 | fit line @line.csv --over @a.png --plot @x.svg --output @a.png | --output would overwrite
          2 | fit line @line.csv --output @x.svg --plot @x.svg   | --plot would overwrite
          2 | fit line @line.csv @other.csv --plot @x.png        | put {} in the name
          2 | fit line @line.csv --plot @x.jpg                   | must end in .png, .svg or .html
          2 | fit line @line.csv --over @a.png                   | only with --plot
          2 | fit homography @line.csv --over @a.png --plot @x.png | must be 2, but is 1
          2 | fit line @line.csv --frames 0-9                    | only to a video or a folder
          2 | fit motion @clip --frames 5                        | must be FIRST-LAST
          """)
  void aMistakeIsNamedBeforeAnythingIsFitted(int status, String command, String message) {
    Run run = run(command);

    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void findsExactlyTheTwoObjectsThatMovedBetweenRealPhotographs() throws IOException {
    assertThat(labelsOf("fundamental", "breadcube")).containsOnly(0, 1, 2);
  }

  @Test
  void twoWallsHoldMostMatchesOfRealPhotographs() throws IOException {
    List<Object> labels = labelsOf("homography", "sene");

    int second = Collections.frequency(labels, 2);
    assertThat(second).isGreaterThan(labels.size() / 4);
    assertThat(Collections.frequency(labels, 1) + second).isGreaterThan(labels.size() * 4 / 5);
  }

  private static List<Object> labelsOf(String model, String scene) throws IOException {
    Path first = shared("images/" + scene + "1.png");
    Run run =
        Run.of("fit", model, first, first.resolveSibling(scene + "2.png"), "--format", "json");
    return List.copyOf((List<?>) run.json().get(0).get("labels"));
  }

  /** An @ stands for the folder. */
  private static Run run(String command) {
    return Run.of(
        Stream.of(command.split(" ", -1)).map(word -> word.replace("@", folder + "/")).toArray());
  }

  private static Path shared(String name) {
    Path file = Path.of(System.getProperty("progx.data"), name);
    assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "needs " + file);
    return file;
  }

  /** Two patterned cards on a plain ground, each sliding and turning in its own way. */
  private static BufferedImage twoCards(int frame) {
    var image = new BufferedImage(480, 320, BufferedImage.TYPE_INT_RGB);
    for (int side : new int[] {-1, 1}) {
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.translate(240 + side * (130 - frame), 160 + side * 2.5 * frame);
      graphics.rotate(side * 0.01 * frame);
      var random = new Random(side);
      for (int patch = 0; patch < 400; patch++) {
        graphics.setColor(new Color(random.nextInt(1 << 24)));
        graphics.fillRect(random.nextInt(-80, 66), random.nextInt(-90, 76), 14, 14);
      }
      graphics.dispose();
    }
    return image;
  }
}

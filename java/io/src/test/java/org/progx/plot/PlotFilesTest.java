package org.progx.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.progx.Correspondences;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segments;
import org.progx.Tracks;
import org.progx.Vector3;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PlotFilesTest {
  private static final Vector3 Z = new Vector3(0, 0, 1);

  @TempDir private Path folder;

  /** Writes a picture, and prints whether the JVM had fonts. */
  static final class WithoutFonts {
    private WithoutFonts() {}

    public static void main(String[] arguments) throws IOException {
      KnownFit.poleOnFloor(Z).plot().title("Straße 1.ply").write(Path.of(arguments[0]));
      System.out.print(
          Lettering.outline("x", 9).getBounds2D().equals(StrokeFont.outline("x", 9).getBounds2D())
              ? "strokes"
              : "fonts");
    }
  }

  static Stream<Arguments> kinds() {
    return Stream.of(
        kind(2, Points2::of),
        kind(3, Points3::of),
        kind(4, Matches::of),
        kind(4, Segments::of),
        kind(5, Correspondences::of),
        kind(6, rows -> rows.length == 0 ? Tracks.of(new double[0], 3) : Tracks.of(rows)));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void dataWithoutExtentStillGivesAPicture(int dimension, Function<double[][], PointSet> type)
      throws Exception {
    for (KnownFit fit :
        List.of(
            new KnownFit(type),
            new KnownFit(type).outliers(5, r -> filled(dimension, Double.NaN)),
            new KnownFit(type)
                .outliers(5, r -> filled(dimension, r.nextBoolean() ? 1.7e308 : -1.7e308)),
            new KnownFit(type).instance("mine", 5, r -> filled(dimension, 0)),
            new KnownFit(type).instance("mine", 5, r -> filled(dimension, 1e12)))) {
      assertThat(fit.plot().width(200).toImage().getHeight()).isBetween(40, 300);
      assertThat(texts(svg(fit.plot().width(200)), "text"))
          .anyMatch(text -> text.startsWith("outliers ("));
    }
  }

  @Test
  void thePngFileHoldsTheImage() throws IOException {
    Plot plot = KnownFit.poleOnFloor(Z).plot();
    plot.write(folder.resolve("a.PNG"));

    BufferedImage read = ImageIO.read(folder.resolve("a.PNG").toFile());

    assertThat(read.getWidth()).isEqualTo(500);
    assertThat(Ink.of(read, 2)).isEqualTo(Ink.of(plot.toImage(), 2));
  }

  @Test
  void theLegendNamesEachInstanceInAnyLocale() throws Exception {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertThat(texts(svg(KnownFit.poleOnFloor(Z).outliers(7, r -> Z.toArray()).plot()), "text"))
          .containsSubsequence(
              "1", "plane (4,000)", "2", "cylinder, r 0.100 (2,000)", "outliers (7)");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void everyRowIsMarkedAlsoWhenTheLegendIsCutShort() throws Exception {
    var fit = new KnownFit(Points2::of);
    for (int i = 0; i < 60; i++) {
      fit.instance("mine", 3, r -> new double[] {r.nextDouble(), r.nextDouble()});
    }

    Document svg = svg(fit.plot());

    assertThat(texts(svg, "text")).contains("and 28 more");
    assertThat(texts(svg, "use")).as("the rows, and the legend's outlier").hasSize(60 * 3 + 1);
  }

  @Test
  void aFileNameStaysText() throws Exception {
    Plot plot = KnownFit.poleOnFloor(Z).plot().title("a<b>&amp;\"$1\u0007\uD800.csv");

    assertThat(texts(svg(plot), "text")).contains("a<b>&amp;\"$1??.csv");
    assertThat(texts(svg(plot), "title")).containsExactly("a<b>&amp;\"$1??.csv");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMachineWithoutFontsStillGetsItsTitle() throws Exception {
    Path picture = folder.resolve("a.png");
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            WithoutFonts.class.getName(),
            picture.toString());
    command.environment().remove("DISPLAY");
    command
        .environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("none.conf"), "<fontconfig/>").toString());

    assertThat(command.redirectErrorStream(true).start().getInputStream()).hasContent("strokes");
    int[] title = ImageIO.read(picture.toFile()).getRGB(0, 0, 200, 20, null, 0, 200);
    assertThat(Arrays.stream(title).filter(rgb -> (rgb & 0xFF) < 160).count()).isGreaterThan(30);
  }

  @Test
  void whatCannotBeDrawnIsRefusedWithTheRule() {
    Plot cloud = KnownFit.poleOnFloor(Z).plot();
    var matches = new KnownFit(Matches::of);
    var image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> cloud.write(folder.resolve("a.gif")))
        .withMessageContaining("must end in .png, .svg or .html");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cloud.width(0))
        .withMessage("width must be from 100 to 8000 pixels, but is 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cloud.viewFrom(Z, Z.times(-2)))
        .withMessageContaining("not parallel");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matches.plot().viewFrom(Z, Z))
        .withMessageStartingWith("only Points3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matches.plot().over(image))
        .withMessage("the number of images under Matches must be 2, but is 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plot.of(Points2.of(new double[2]), matches.result()))
        .withMessageEndingWith("it has 0 rows and they have 1");
    assertThatIOException()
        .isThrownBy(() -> cloud.write(folder.resolve("absent/a.svg")))
        .withMessageContaining("a.svg: cannot be written");
    assertThat(folder).isEmptyDirectory();
  }

  private static Arguments kind(int dimension, Function<double[][], PointSet> type) {
    return Arguments.of(dimension, type);
  }

  private static double[] filled(int length, double value) {
    return IntStream.range(0, length).mapToDouble(i -> value).toArray();
  }

  private Document svg(Plot plot) throws Exception {
    Path file = folder.resolve("a.svg");
    plot.write(file);
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static List<String> texts(Document svg, String tag) {
    NodeList nodes = svg.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}

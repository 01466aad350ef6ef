package org.progx.opencv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.progx.Matches;
import org.progx.Segments;

class StillImagesTest {
  private static final BufferedImage PATCHES = Textures.patches(320, 240, 1);

  @TempDir private Path folder;

  @Test
  void matchesFollowAKnownWarpToAFractionOfAPixel() throws IOException {
    var warp = new AffineTransform(1.1, 0.2, -0.2, 1.1, 30, -20);
    Matches matches =
        Images.matches(
            Textures.save(PATCHES, folder.resolve("first.png")),
            Textures.save(Textures.warped(PATCHES, warp, 360, 280), folder.resolve("second.png")));

    // Java 2D puts whole coordinates at the corners of pixels.
    double[] errors =
        rows(matches.toArray()).stream()
            .mapToDouble(
                m ->
                    warp.transform(new Point2D.Double(m.get(0) + 0.5, m.get(1) + 0.5), null)
                        .distance(m.get(2) + 0.5, m.get(3) + 0.5))
            .sorted()
            .toArray();
    assertThat(errors).hasSizeGreaterThan(200);
    assertThat(errors[errors.length / 2]).isLessThan(0.25);
    assertThat(errors[errors.length * 9 / 10]).isLessThan(1);
    assertThat(rows(matches.toArray())).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10})
  void segmentsLieOnTheEdgesOfARectangleAtAnyImageSize(int scale) throws IOException {
    BufferedImage image =
        Textures.paint(
            300 * scale,
            200 * scale,
            graphics -> {
              graphics.scale(scale, scale);
              graphics.setColor(Color.WHITE);
              graphics.fillRect(50, 40, 200, 100);
              graphics.fillRect(10, 10, 5, 5);
            });
    Segments segments = Images.segments(Textures.save(image, folder.resolve("box.bmp")));

    List<Point2D> middles =
        rows(segments.toArray()).stream()
            .<Point2D>map(
                s ->
                    new Point2D.Double(
                        (s.get(0) + s.get(2) + 1) / 2, (s.get(1) + s.get(3) + 1) / 2))
            .toList();
    assertThat(middles).hasSize(4);
    for (int[] edge : new int[][] {{150, 40}, {150, 140}, {50, 90}, {250, 90}}) {
      assertThat(middles)
          .anyMatch(middle -> middle.distance(edge[0] * scale, edge[1] * scale) < 1.5);
    }
  }

  @Test
  void aBlankImageGivesEmptyPointSets() throws IOException {
    Path blank = Textures.save(Textures.paint(64, 48, graphics -> {}), folder.resolve("blank.png"));

    assertThat(Images.matches(blank, Textures.save(PATCHES, folder.resolve("a.png"))).size())
        .isZero();
    assertThat(Images.segments(blank).size()).isZero();
  }

  @Test
  void aRegionOfAMatGivesWhatItsFileGives() throws IOException {
    Path file = Textures.save(PATCHES.getSubimage(10, 20, 200, 150), folder.resolve("part.png"));
    Mat region = Textures.toMat(PATCHES).apply(new Rect(10, 20, 200, 150));

    assertThat(Images.segments(region)).isEqualTo(Images.segments(file));
    assertThat(Images.matches(region, region)).isEqualTo(Images.matches(file, file));
  }

  @Test
  void aMatOfFloatsIsRefusedWithItsType() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Images.segments(new Mat(4, 5, opencv_core.CV_32FC1)))
        .withMessage("an image must be 8-bit grey, BGR or BGRA, but is 4x5 of CV_32FC1");
  }

  @Test
  void readKeepsEveryPixel() throws IOException {
    BufferedImage read = Images.read(Textures.save(PATCHES, folder.resolve("a b.png")), 0);

    assertThat(Textures.bgr(read)).isEqualTo(Textures.bgr(PATCHES));
  }

  @Test
  void aPhotoIsTurnedAsItsExifTagSays() throws IOException {
    BufferedImage leftHalfWhite =
        Textures.paint(80, 40, graphics -> graphics.fillRect(0, 0, 40, 40));
    byte[] jpeg = Files.readAllBytes(Textures.save(leftHalfWhite, folder.resolve("plain.jpg")));
    String turnClockwise =
        "ffe100224578696600004d4d002a00000008000101120003000000010006000000000000";
    var tagged = new ByteArrayOutputStream();
    tagged.write(jpeg, 0, 2);
    tagged.write(HexFormat.of().parseHex(turnClockwise));
    tagged.write(jpeg, 2, jpeg.length - 2);

    BufferedImage read =
        Images.read(Files.write(folder.resolve("tagged.JPG"), tagged.toByteArray()), 0);

    assertThat(List.of(read.getWidth(), read.getHeight())).containsExactly(40, 80);
    assertThat(read.getRGB(20, 10) & 0xFF).isCloseTo(255, within(5));
    assertThat(read.getRGB(20, 70) & 0xFF).isCloseTo(0, within(5));
  }

  @Test
  void aBadFileIsNamedWithItsFault() throws IOException {
    byte[] png = Files.readAllBytes(Textures.save(PATCHES, folder.resolve("whole.png")));
    Path cut = Files.write(folder.resolve("cut.png"), Arrays.copyOf(png, png.length / 2));
    Path empty = Files.createFile(folder.resolve("empty.png"));
    Path huge = Files.writeString(folder.resolve("huge.pgm"), "P5 1000000 1000000 255 x");

    assertThatIOException()
        .isThrownBy(() -> Images.segments(cut))
        .withMessageContaining("cut.png: damaged");
    assertThatIOException()
        .isThrownBy(() -> Images.segments(empty))
        .withMessageEndingWith("empty.png: the file is empty");
    assertThatIOException()
        .isThrownBy(() -> Images.segments(huge))
        .withMessageContaining("huge.pgm: cannot be decoded");
    assertThatIOException()
        .isThrownBy(() -> Images.segments(folder.resolve("absent.png")))
        .withMessageEndingWith("absent.png: no such file");
  }

  private static List<List<Double>> rows(double[] values) {
    return IntStream.range(0, values.length / 4)
        .mapToObj(row -> Arrays.stream(values, 4 * row, 4 * row + 4).boxed().toList())
        .toList();
  }
}

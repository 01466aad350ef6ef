package org.progx.opencv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.progx.Tracks;
import org.progx.Vector2;

class ClipsTest {
  // Pixels a frame.
  private static final Vector2 BACKGROUND_STEP = new Vector2(-1.5, 0.5);
  private static final Vector2 OBJECT_STEP = new Vector2(4, 2.5);

  private static final BufferedImage BACKGROUND = Textures.patches(400, 300, 1);
  private static final BufferedImage OBJECT = Textures.patches(110, 90, 2);
  private static final List<BufferedImage> FRAMES =
      IntStream.range(0, 12).mapToObj(ClipsTest::frame).toList();

  @TempDir private Path folder;

  @Test
  void tracksOfAVideoFollowTheBackgroundAndTheObject() throws IOException {
    Tracks tracks = Images.tracks(Mp4Writer.write(FRAMES, 0, folder.resolve("a: b.mp4")), 0, 30);

    assertThat(tracks.frames()).isEqualTo(FRAMES.size());
    long onBackground = countMovingBy(tracks, BACKGROUND_STEP);
    long onObject = countMovingBy(tracks, OBJECT_STEP);
    assertThat(onBackground).isGreaterThan(200);
    assertThat(onObject).isGreaterThan(30);
    assertThat(onBackground + onObject).isGreaterThan(tracks.size() * 9L / 10);
  }

  @Test
  void coveredCornersEndAndUncoveredOnesBegin() {
    Tracks tracks = Images.tracks(FRAMES.stream().map(Textures::toMat).toList());

    for (int column : new int[] {0, tracks.dimension() - 1}) {
      assertThat(IntStream.range(0, tracks.size()))
          .anyMatch(row -> Double.isNaN(tracks.coordinate(row, column)));
    }
    assertThat(IntStream.range(0, tracks.size()))
        .allMatch(row -> 2 * seen(tracks, row).size() >= FRAMES.size());
  }

  @Test
  void aFolderIsReadInTheOrderOfItsNumbersAndOtherFilesAreLeft() throws IOException {
    for (int i = 0; i < FRAMES.size(); i++) {
      Textures.save(FRAMES.get(i), folder.resolve("frame" + i + ".bmp"));
    }
    Files.writeString(folder.resolve("notes.txt"), "no image");
    Files.writeString(folder.resolve("._frame0.bmp"), "a resource fork");

    assertThat(Images.tracks(folder, 7, 4))
        .isEqualTo(Images.tracks(FRAMES.subList(7, 11).stream().map(Textures::toMat).toList()));
  }

  @Test
  void aPhoneVideoIsTurnedUpright() throws IOException {
    BufferedImage leftHalfWhite =
        Textures.paint(96, 48, graphics -> graphics.fillRect(0, 0, 48, 48));
    Path video =
        Mp4Writer.write(List.of(leftHalfWhite, leftHalfWhite), 90, folder.resolve("a.mp4"));

    BufferedImage read = Images.read(video, 1);

    assertThat(List.of(read.getWidth(), read.getHeight())).containsExactly(48, 96);
    assertThat(read.getRGB(24, 10) & 0xFF).isCloseTo(255, within(5));
  }

  @Test
  void aBadClipIsNamedWithItsFault() throws IOException {
    Path video = Mp4Writer.write(FRAMES, 0, folder.resolve("whole.mp4"));
    Path cut =
        Files.write(folder.resolve("cut.mp4"), Arrays.copyOf(Files.readAllBytes(video), 900));

    assertThatIOException()
        .isThrownBy(() -> Images.tracks(cut, 0, 30))
        .withMessageContaining("cut.mp4: damaged, or not a video");
    assertThatIOException()
        .isThrownBy(() -> Images.tracks(video, 40, 30))
        .withMessageEndingWith("whole.mp4: has no frame 40, only 12 frames");
    assertThatIOException()
        .isThrownBy(() -> Images.tracks(video, 11, 30))
        .withMessageEndingWith("tracking needs at least 2 frames, but found 1");
    assertThatIOException()
        .isThrownBy(() -> Images.tracks(folder, 0, 30))
        .withMessageEndingWith("the folder holds no images");
    assertThatIllegalArgumentException().isThrownBy(() -> Images.tracks(video, 0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Images.tracks(video, -1, 30));
  }

  @Test
  void framesOfTwoSizesAreRefused() throws IOException {
    Textures.save(BACKGROUND, folder.resolve("1.bmp"));
    Textures.save(OBJECT, folder.resolve("2.bmp"));

    assertThatIOException()
        .isThrownBy(() -> Images.tracks(folder, 0, 30))
        .withMessageEndingWith("all frames must have one size, but 110x90 follows 400x300");
  }

  private static BufferedImage frame(int index) {
    return Textures.paint(
        320,
        240,
        graphics -> {
          graphics.drawImage(
              BACKGROUND, moved(new Vector2(-20, -30), BACKGROUND_STEP, index), null);
          graphics.drawImage(OBJECT, moved(new Vector2(40, 50), OBJECT_STEP, index), null);
        });
  }

  private static AffineTransform moved(Vector2 start, Vector2 step, int frame) {
    Vector2 at = start.plus(step.times(frame));
    return AffineTransform.getTranslateInstance(at.x(), at.y());
  }

  private static long countMovingBy(Tracks tracks, Vector2 step) {
    return IntStream.range(0, tracks.size())
        .mapToObj(row -> seen(tracks, row))
        .map(
            seen -> seen.get(seen.size() - 1).minus(seen.get(0)).minus(step.times(seen.size() - 1)))
        .filter(drift -> drift.length() < 1)
        .count();
  }

  private static List<Vector2> seen(Tracks tracks, int row) {
    return IntStream.range(0, tracks.frames())
        .mapToObj(
            f -> new Vector2(tracks.coordinate(row, 2 * f), tracks.coordinate(row, 2 * f + 1)))
        .filter(position -> !Double.isNaN(position.x()))
        .toList();
  }
}

package org.progx;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SPARSE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PointSetTest {
  private final double[] flat = {1, 2, 3, 4, 5, 6};

  @Test
  void everyFactoryGivesTheSameRows() {
    float[] floats = {1, 2, 3, 4, 5, 6};
    assertThat(
            List.of(
                Points3.of(floats),
                Points3.of(new double[][] {{1, 2, 3}, {4, 5, 6}}),
                Points3.of(DoubleBuffer.wrap(flat)),
                Points3.of(FloatBuffer.wrap(floats))))
        .containsOnly(Points3.of(flat));
    assertThat(Points3.of(flat).z(1)).isEqualTo(6);
    assertThat(Points2.of(flat).size()).isEqualTo(3);
  }

  @Test
  void readsWhatRemainsOfABufferInEitherByteOrderAndLeavesItsPosition() {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      DoubleBuffer doubles = ByteBuffer.allocateDirect(48).order(order).asDoubleBuffer().put(flat);
      assertThat(Points2.of(doubles.position(2).limit(4)).toArray()).containsExactly(3, 4);
      assertThat(doubles.position()).isEqualTo(2);
    }
    FloatBuffer floats = FloatBuffer.wrap(new float[] {1, 2, 3, 4}).position(2);
    assertThat(Points2.of(floats).toArray()).containsExactly(3, 4);
    assertThat(floats.position()).isEqualTo(2);
  }

  @Test
  void sharesNoArrayWithTheCaller() {
    Points3 points = Points3.of(flat).withNormals(flat);
    Arrays.fill(flat, 0);
    Arrays.fill(points.toArray(), 0);
    assertThat(points.x(0)).isEqualTo(1);
    assertThat(points.normal(1)).isEqualTo(new Vector3(4, 5, 6));
  }

  @Test
  void namesTheRowOfARaggedArray() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points3.of(new double[][] {{1, 2, 3}, {4, 5}}))
        .withMessage("Points3, row 1: expected 3 numbers (x, y, z) but found 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Segments.of(new double[][] {null}))
        .withMessage("Segments, row 0: expected 4 numbers (x1, y1, x2, y2) but found null");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tracks.of(new double[][] {{1, 2, 3, 4, 5}}))
        .withMessage("Tracks, row 0: expected 6 numbers (x, y in each of 3 frames) but found 5");
  }

  @Test
  void refusesALengthThatIsNotWholeRows() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matches.of(flat))
        .withMessage("Matches: the length must be a multiple of 4 (x1, y1, x2, y2), but is 6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Correspondences.of(flat))
        .withMessageContaining("multiple of 5");
  }

  @Test
  void refusesTracksOfOneFrame() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tracks.of(flat, 1))
        .withMessage("frames must be between 2 and 100000, but is 1");
  }

  @Test
  void refusesTooFewNormals() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Points3.of(flat).withNormals(new double[3]))
        .withMessage("there must be one normal for each of the 2 points, but there are 1");
    assertThatIllegalStateException().isThrownBy(() -> Points3.of(flat).normal(0));
  }

  @Test
  void refusesTooManyNumbersBeforeAllocatingThem() {
    double[][] rows = new double[20_000][];
    Arrays.fill(rows, new double[200_000]);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tracks.of(rows))
        .withMessage("Tracks: the number of rows must be at most 10000, but is 20000");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be deleted")
  void refusesTooManyRowsBeforeReadingThem(@TempDir Path folder) throws IOException {
    try (FileChannel file =
        FileChannel.open(folder.resolve("holes"), CREATE_NEW, SPARSE, READ, WRITE)) {
      long bytes = (PointSet.MAX_SIZE + 1L) * 2 * Float.BYTES;
      FloatBuffer rows = file.map(FileChannel.MapMode.READ_WRITE, 0, bytes).asFloatBuffer();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Points2.of(rows))
          .withMessage("Points2: the number of rows must be at most 100000000, but is 100000001");
    }
  }

  @Test
  void aColumnPastTheEndIsNotTheNextRow() {
    assertThatIndexOutOfBoundsException().isThrownBy(() -> Points2.of(flat).coordinate(0, 2));
  }

  @Test
  void selectKeepsTheKindTheOrderGivenAndTheNormals() {
    Points3 cloud = Points3.of(flat).withNormals(new double[] {0, 0, 1, 0, 1, 0});
    assertThat(cloud.select(1))
        .isEqualTo(Points3.of(new double[] {4, 5, 6}).withNormals(new double[] {0, 1, 0}));
    assertThat(Points2.of(flat).select(2, 0, 0).toArray()).containsExactly(5, 6, 1, 2, 1, 2);
    assertThat(Tracks.of(flat, 3).select().frames()).isEqualTo(3);
    assertThatIndexOutOfBoundsException().isThrownBy(() -> cloud.select(2));
  }

  @Test
  void matchesAndSegmentsNameTheirCoordinates() {
    double[] rows = {1, 2, 3, 4, 5, 6, 7, 8};
    Matches m = Matches.of(rows).select(1);
    Segments s = Segments.of(rows).select(1);
    assertThat(new double[] {m.x1(0), m.y1(0), m.x2(0), m.y2(0)})
        .containsExactly(5, 6, 7, 8)
        .containsExactly(s.x1(0), s.y1(0), s.x2(0), s.y2(0));
  }
}

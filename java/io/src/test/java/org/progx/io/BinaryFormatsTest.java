package org.progx.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Named.named;
import static org.progx.io.Samples.CLOUD;
import static org.progx.io.Samples.read;
import static org.progx.io.Samples.stored;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.progx.Matches;
import org.progx.Tracks;

class BinaryFormatsTest {
  static List<Named<byte[]>> clouds() throws IOException {
    return List.of(
        named("PLY, text", Samples.PLY_TEXT.getBytes(US_ASCII)),
        named("PLY, text in UTF-16", Samples.PLY_TEXT.getBytes(UTF_16)),
        named("PLY, little-endian", Samples.ply(LITTLE_ENDIAN, "\n", 4)),
        named("PLY, big-endian, CRLF", Samples.ply(BIG_ENDIAN, "\r\n", 4)),
        named("PLY, CR before a data byte of 10", Samples.ply(LITTLE_ENDIAN, "\r", 4)),
        named("PCD, text", Samples.pcdText()),
        named("PCD, binary", Samples.pcdBinary()),
        named("PCD, compressed", Samples.pcdCompressed()),
        named("LAS 1.1", Samples.las(1, 4, 0)),
        named("LAS 1.4", Samples.las(4, 4, 0)),
        named("NPY", stored("float64.npy")),
        named("NPY, column-major and big-endian", stored("fortran-big-endian.npy")),
        named("NPY, organised", stored("organized.npy")),
        named("NPY, structured", stored("structured-v2.npy")),
        named("MAT", stored("matrix.mat")));
  }

  @ParameterizedTest
  @MethodSource("clouds")
  void everyFormatGivesTheSameCloud(byte[] file) throws IOException {
    assertThat(read(file).points3()).isEqualTo(CLOUD);
  }

  @ParameterizedTest
  @MethodSource("clouds")
  void aFileCutShortIsRefusedWithThePlace(byte[] file) {
    for (int lost = 6; lost <= 60; lost += 2) {
      byte[] cut = Arrays.copyOf(file, file.length - lost);
      assertThatIOException()
          .isThrownBy(() -> read(cut).points3())
          .withMessageMatching("sample, (byte|line) \\d+: .*");
    }
  }

  @Test
  void aHeaderThatClaimsBillionsOfPointsIsRefused() throws IOException {
    String pcd = "FIELDS x y z\nSIZE 4 4 4\nTYPE F F F\nPOINTS 2000000000\nDATA ";
    String npy = new String(stored("float64.npy"), ISO_8859_1);
    List<byte[]> liars =
        List.of(
            Samples.ply(LITTLE_ENDIAN, "\n", 5_000_000_000L),
            Samples.PLY_TEXT.replace("vertex 4", "vertex 2000000000").getBytes(US_ASCII),
            (pcd + "ascii\n1 2 3\n").getBytes(US_ASCII),
            (pcd + "binary\n123412341234").getBytes(US_ASCII),
            (pcd + "binary_compressed\n\1\0\0\0\0\0\0\177x").getBytes(US_ASCII),
            npy.replace("(4, 3), }         ", "(2000000000, 3), }").getBytes(ISO_8859_1),
            Samples.las(2, 4_000_000_000L, 0),
            Samples.las(4, -1, 0));
    for (byte[] liar : liars) {
      assertThatIOException()
          .isThrownBy(() -> read(liar))
          .withMessageMatching("sample, byte \\d+: .* \\d{10,} .*");
    }
  }

  @Test
  void lasKeepsMillimetresAtMapCoordinates() throws IOException {
    assertThat(read(Samples.las(4, 4, 5_400_000.001)).points3().x(1)).isEqualTo(5_400_000.501);
  }

  @Test
  void lazIsRefusedWithTheWayToConvertIt() {
    byte[] laz = Samples.las(2, 4, 0);
    laz[104] = (byte) 0x83;
    assertThatIOException().isThrownBy(() -> read(laz)).withMessageContaining("laszip -i");
  }

  @Test
  void adelaideFilesGiveMatchesAndLabels() throws IOException {
    PointFile file = read(stored("adelaide.mat"));
    assertThat(file.matches()).isEqualTo(Matches.of(new double[] {1.5, 2, 3, 4, 5, 6, 7, 8.5}));
    assertThat(file.labels().orElseThrow()).containsExactly(0, 2);
  }

  @Test
  void hopkinsFilesGiveTracksInPixelsAndLabels() throws IOException {
    PointFile file = read(stored("hopkins.mat"));
    assertThat(file.tracks()).isEqualTo(Tracks.of(CLOUD.toArray(), 3));
    assertThat(file.labels().orElseThrow()).containsExactly(1, 2);
  }

  @Test
  void anArrayOfPointsByFrameGivesTracks() throws IOException {
    assertThat(read(stored("frames.npy")).tracks()).isEqualTo(Tracks.of(CLOUD.toArray(), 3));
  }

  @Test
  void unsignedFieldsAreNotNegative() throws IOException {
    assertThat(read(stored("structured-v2.npy")).labels().orElseThrow()).endsWith(200);
  }

  @Test
  void arraysThatAreNoPointsAreRefusedWithTheRemedy() {
    assertThatIOException()
        .isThrownBy(() -> read(stored("complex.npy")))
        .withMessageContaining("astype(float)");
    assertThatIOException()
        .isThrownBy(() -> read(stored("transposed.npy")).points3())
        .withMessageContaining("transpose it");
  }

  @Test
  void otherFormatsAreRefusedWithTheRemedy() throws IOException {
    byte[] hdf5 = stored("matrix.mat");
    hdf5[125] = 2;
    assertThatIOException().isThrownBy(() -> read(hdf5)).withMessageContaining("-v7");
    assertThatIOException().isThrownBy(() -> read("PK\3\4")).withMessageContaining("as CSV");
    assertThatIOException().isThrownBy(() -> read(new byte[9])).withMessageContaining("neither");
  }

  @Test
  void aPathThatCannotBeReadIsNamedWithTheReason(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge.ply");
    assertThatIOException()
        .isThrownBy(() -> PointFile.read(huge))
        .withMessage(huge + ": no such file or folder");
    assertThatIOException()
        .isThrownBy(() -> PointFile.read(folder))
        .withMessageContaining("folder");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(1L << 31);
    }
    assertThatIOException().isThrownBy(() -> PointFile.read(huge)).withMessageContaining("2 GiB");
  }
}

package org.progx.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.progx.Model;
import org.progx.io.internal.result.JsonReader;
import org.progx.io.internal.table.Source;

/** Damaged files are read, or refused by name, in little memory. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("progx.fuzz.rounds", 200);

  /** Far above what a file of a kilobyte needs, and far below what a believed header would take. */
  private static final long MOST_BYTES = 32 << 20;

  private static final List<String> TOKENS =
      List.of("0", "-1", "2000000000", "99999999999", "\"", ",", ";", "\n", " ", "#", "x", "nan");

  private interface Parser {
    void parse(byte[] bytes) throws IOException;
  }

  static List<Named<byte[]>> seeds() throws IOException {
    List<Named<byte[]>> seeds = new ArrayList<>(BinaryFormatsTest.clouds());
    for (String name : List.of("adelaide.mat", "hopkins.mat", "frames.npy")) {
      seeds.add(named(name, Samples.stored(name)));
    }
    seeds.add(named("CSV", "T\nx;y;z;label\n1,5;2;\"3\";1\n4;5;6;0\n".getBytes(UTF_8)));
    seeds.add(named("PTS", "# a\n2\n1 2 3 0 0 1\n4.5 5 6 0 1 0\n".getBytes(UTF_8)));
    return seeds;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void damagedPointFilesNeverCrash(byte[] seed) {
    fuzz(seed, FuzzTest::takeEverything);
  }

  @Test
  void damagedResultsNeverCrash() throws IOException {
    fuzz(
        Samples.stored("schema-1.jsonl"),
        bytes -> JsonReader.read(new Source("sample"), bytes, Model.class));
  }

  private static void takeEverything(byte[] bytes) throws IOException {
    PointFile file = Samples.read(bytes);
    file.labels();
    file.columns("1", "2").points2();
    try {
      file.points3();
    } catch (IOException notACloud) {
      file.tracks();
    }
  }

  private static void fuzz(byte[] seed, Parser parser) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    SplittableRandom random = new SplittableRandom(seed.length);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] damaged = seed;
      for (int edits = random.nextInt(1, 4); edits > 0 && damaged.length > 0; edits--) {
        damaged = damage(damaged, random);
      }
      long before = threads.getCurrentThreadAllocatedBytes();
      try {
        parser.parse(damaged.clone());
      } catch (IOException e) {
        assertThat(e).hasMessageStartingWith("sample");
        refused++;
      } catch (RuntimeException | OutOfMemoryError e) {
        throw new AssertionError("crashed on " + HexFormat.of().formatHex(damaged), e);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_BYTES);
    }
    assertThat(refused).as("files that were refused").isPositive();
  }

  private static byte[] damage(byte[] bytes, SplittableRandom random) {
    int at = random.nextInt(bytes.length);
    int rest = bytes.length - at;
    byte[] token = TOKENS.get(random.nextInt(TOKENS.size())).getBytes(US_ASCII);
    return switch (random.nextInt(6)) {
      case 0 -> Arrays.copyOf(bytes, at);
      case 1 -> splice(bytes, at, 1, new byte[] {(byte) random.nextInt()});
      case 2 -> splice(bytes, at, Math.min(4, rest), new byte[] {-1, -1, -1, 127});
      case 3 -> splice(bytes, at, random.nextInt(Math.min(12, rest)), new byte[0]);
      case 4 -> splice(bytes, at, Math.min(token.length, rest), token);
      default -> splice(bytes, at, 0, token);
    };
  }

  private static byte[] splice(byte[] bytes, int at, int removed, byte[] inserted) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, at);
    out.writeBytes(inserted);
    out.write(bytes, at + removed, bytes.length - at - removed);
    return out.toByteArray();
  }
}

package org.progx.bench.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.progx.internal.models.Tuning;

/** Scenes that count alike, whatever their size. */
record SceneSet(String name, List<TuningScene> scenes) implements TuningSet {
  // An estimate takes scenes until it has this many rows, or this share of the scenes.
  private static final int SAMPLED_ROWS = 3000;
  private static final double SAMPLED_SHARE = 0.25;

  @Override
  public double sampledError(Tuning tuning, long draw) {
    Random random = new Random(new SplittableRandom(draw).nextLong());
    List<TuningScene> shuffled = new ArrayList<>(scenes);
    Collections.shuffle(shuffled, random);
    int count = 0;
    for (int rows = 0; rows < SAMPLED_ROWS && count < SAMPLED_SHARE * scenes.size(); count++) {
      rows += shuffled.get(count).rows();
    }
    return meanError(shuffled.subList(0, count), tuning, random.nextLong(), 1);
  }

  @Override
  public double error(Tuning tuning, int runs) {
    return meanError(scenes, tuning, 0, runs);
  }

  // Summed in order, so that the number of cores changes nothing.
  private static double meanError(
      List<TuningScene> scenes, Tuning tuning, long firstSeed, int runs) {
    double[] errors =
        IntStream.range(0, scenes.size() * runs)
            .parallel()
            .mapToDouble(i -> scenes.get(i / runs).error(tuning, firstSeed + i % runs))
            .toArray();
    return Arrays.stream(errors).average().orElseThrow();
  }
}

package org.progx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MotionTest {
  private static final int FRAMES = 15;
  private static final int PER_CARD = 50;

  @Test
  void separatesSlidingCardsWithGapsAndReportsTheRecordsOwnDistances() {
    Random random = new Random(1);
    double[][] rows = new double[3 * PER_CARD][];
    Arrays.setAll(rows, i -> slidingTrack(i / PER_CARD, random));
    Segmentation<Motion> result =
        ProgressiveX.of(Models.motion()).backend(Backend.JAVA).fit(Tracks.of(rows));
    assertThat(result.instances()).hasSize(3);
    int[] labels = result.labels();
    double[] residuals = result.residuals();
    for (int i = 0; i < rows.length; i++) {
      assertThat(labels[i]).isPositive().isEqualTo(labels[i / PER_CARD * PER_CARD]);
      Motion motion = result.instances().get(labels[i] - 1).model();
      assertThat(residuals[i]).isCloseTo(motion.distance(rows[i]), within(1e-6)).isLessThan(0.5);
    }
  }

  private static double[] slidingTrack(int card, Random random) {
    double x = 100 * card + random.nextDouble(200);
    double y = random.nextDouble(200);
    int visible = random.nextBoolean() ? FRAMES : random.nextInt(FRAMES / 2, FRAMES);
    double[] track = new double[2 * FRAMES];
    Arrays.fill(track, Double.NaN);
    for (int frame = 0; frame < visible; frame++) {
      track[2 * frame] = x + 4 * card * frame + random.nextGaussian(0, 0.2);
      track[2 * frame + 1] = y + 5 * (card % 2) * frame + random.nextGaussian(0, 0.2);
    }
    return track;
  }
}

package org.progx;

import java.util.Arrays;
import java.util.List;
import org.progx.internal.engine.Engine;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Observer;
import org.progx.internal.engine.Request;
import org.progx.internal.engine.Result;

/** One tiny fit with a known answer, which an engine must pass before it is trusted. */
final class SelfTest {
  private static final int ROWS = 64;
  private static final int ROWS_PER_OUTLIER = 16;
  private static final double NOISE = 0.01;
  private static final double THRESHOLD = 10 * NOISE;

  private SelfTest() {}

  static void run(Engine engine) {
    double[] coordinates = new double[2 * ROWS];
    int[] expected = new int[ROWS];
    for (int i = 0; i < ROWS; i++) {
      boolean outlier = i % ROWS_PER_OUTLIER == 0;
      coordinates[2 * i] = i;
      coordinates[2 * i + 1] = outlier ? ROWS * Math.cos(i) : 0.5 * i + NOISE * Math.sin(i * i);
      expected[i] = outlier ? 0 : 1;
    }
    Settings settings = new Settings();
    settings.threshold = THRESHOLD;
    Request line =
        new Request(
            new Input(coordinates, null, ROWS, 2),
            List.of(Models.line().spec),
            settings.toOptions(1, 0),
            List.of());
    Result result = engine.fit(line, Observer.NONE);
    if (!Arrays.equals(result.labels(), expected)) {
      throw new IllegalStateException(
          "the native engine failed its self-test: it gave a line the labels "
              + Arrays.toString(result.labels()));
    }
  }
}

package org.progx.internal.jni;

import java.util.SplittableRandom;
import org.progx.Backend;
import org.progx.Line;
import org.progx.Models;
import org.progx.Points2;
import org.progx.ProgressiveX;

/** Scenes of lines that every engine solves, and their fitter. */
final class LineScenes {
  private static final double NOISE = 0.002;

  private LineScenes() {}

  /** Parallel lines of unit length, one unit apart. Row i lies on line i mod {@code lines}. */
  static double[] coordinates(int lines, int rows, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] xy = new double[2 * rows];
    for (int row = 0; row < rows; row++) {
      xy[2 * row] = random.nextDouble();
      xy[2 * row + 1] = row % lines + random.nextDouble(-NOISE, NOISE);
    }
    return xy;
  }

  static Points2 points(int lines, int rows, long seed) {
    return Points2.of(coordinates(lines, rows, seed));
  }

  static ProgressiveX<Points2, Line> fitter(Backend backend) {
    return ProgressiveX.of(Models.line()).threshold(5 * NOISE).backend(backend);
  }
}

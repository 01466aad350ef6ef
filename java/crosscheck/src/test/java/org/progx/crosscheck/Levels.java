package org.progx.crosscheck;

import java.util.Arrays;
import java.util.List;
import org.progx.Estimator;
import org.progx.Points2;

/** A user's class: horizontal lines. The stored fitters of releases hold it by this name. */
record Levels() implements Estimator<Points2, Double> {
  @Override
  public int sampleSize() {
    return 1;
  }

  @Override
  public List<Double> solve(Points2 points, int[] sample) {
    return List.of(points.y(sample[0]));
  }

  @Override
  public void residuals(Double height, Points2 points, int[] rows, double[] residuals) {
    Arrays.setAll(residuals, i -> Math.abs(points.y(rows[i]) - height));
  }

  @Override
  public Double refit(Double height, Points2 points, int[] rows, double[] weights) {
    return height;
  }
}

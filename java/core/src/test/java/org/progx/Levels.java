package org.progx;

import java.util.Arrays;
import java.util.List;

/** The simplest custom class: horizontal lines, each given by its height. */
record Levels(int sampleSize) implements Estimator<Points2, Double> {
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

package org.progx.internal.models;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Instance;
import org.progx.internal.kernels.Kernels;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.Frame;

/** A user's estimator. It works on the input's own rows, so only residuals change their unit. */
final class CustomClass implements ModelClass {
  private static final double[] NO_VALUES = {};

  private final BoundEstimator estimator;
  private final int sampleSize;
  private final int codimension;
  private final double unit;

  CustomClass(BoundEstimator estimator, Frame frame) {
    this.estimator = estimator;
    sampleSize = estimator.sampleSize();
    codimension = estimator.codimension();
    unit = frame.unit();
  }

  @Override
  public int sampleSize() {
    return sampleSize;
  }

  @Override
  public int degreesOfFreedom() {
    return sampleSize * codimension;
  }

  @Override
  public int codimension() {
    return codimension;
  }

  @Override
  public List<Model> solve(Points points, int[] sample) {
    return estimator.solve(sourcesOf(points, sample, sampleSize)).stream()
        .map(custom -> new Model(NO_VALUES, custom))
        .toList();
  }

  @Override
  public void squaredResiduals(Model model, Points points, int first, int count, float[] squared) {
    Arrays.fill(squared, first, first + count, Kernels.FAR_SQUARED);
    int[] rows = new int[Math.max(0, Math.min(count, points.size() - first))];
    Arrays.setAll(rows, k -> points.source(first + k));
    double[] residuals = new double[rows.length];
    estimator.residuals(Objects.requireNonNull(model.custom()), rows, residuals);
    for (int k = 0; k < rows.length; k++) {
      double residual = residuals[k] / unit;
      squared[first + k] = (float) Math.min(residual * residual, Kernels.FAR_SQUARED);
    }
  }

  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    if (subset.count() < sampleSize) {
      return null;
    }
    double[] weights = new double[subset.count()];
    Arrays.setAll(weights, k -> subset.weights()[k]);
    Object start = Objects.requireNonNull(model.custom());
    int[] rows = sourcesOf(points, subset.indices(), subset.count());
    return new Model(NO_VALUES, estimator.refit(start, rows, weights));
  }

  /** Nothing: the caller takes {@link Model#custom}. */
  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    return NO_VALUES;
  }

  @Override
  public @Nullable Model restore(Instance instance) {
    return instance.customModel() == null ? null : new Model(NO_VALUES, instance.customModel());
  }

  private static int[] sourcesOf(Points points, int[] indices, int count) {
    int[] rows = new int[count];
    Arrays.setAll(rows, k -> points.source(indices[k]));
    return rows;
  }
}

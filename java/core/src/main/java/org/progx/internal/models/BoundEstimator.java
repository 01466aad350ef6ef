package org.progx.internal.models;

import java.util.List;
import java.util.Objects;
import org.progx.Estimator;
import org.progx.PointSet;
import org.progx.internal.engine.Input;

/** A user's estimator tied to the input of one fit. Rows are the input's; models are opaque. */
final class BoundEstimator {
  private final Estimator<PointSet, Object> estimator;
  private final PointSet points;

  @SuppressWarnings("unchecked") // The fitter's types tie the estimator to its points and models.
  BoundEstimator(ModelSpec spec, Input input) {
    estimator = (Estimator<PointSet, Object>) Objects.requireNonNull(spec.estimator());
    points = Objects.requireNonNull(input.points());
  }

  int sampleSize() {
    return estimator.sampleSize();
  }

  int codimension() {
    return estimator.codimension();
  }

  List<Object> solve(int[] sample) {
    List<Object> models = estimator.solve(points, sample);
    if (models == null || models.stream().anyMatch(Objects::isNull)) {
      throw broken("solve must return a list of models, perhaps empty, but returned " + models);
    }
    return models;
  }

  /** Gives residuals that are never negative or NaN. The two arrays have one length. */
  void residuals(Object model, int[] rows, double[] residuals) {
    estimator.residuals(model, points, rows, residuals);
    for (int i = 0; i < rows.length; i++) {
      residuals[i] = Double.isNaN(residuals[i]) ? Double.POSITIVE_INFINITY : Math.abs(residuals[i]);
    }
  }

  /** The two arrays have one length. */
  Object refit(Object model, int[] rows, double[] weights) {
    Object refitted = estimator.refit(model, points, rows, weights);
    if (refitted == null) {
      throw broken("refit must return a model, perhaps the given one, but returned null");
    }
    return refitted;
  }

  private IllegalStateException broken(String rule) {
    return new IllegalStateException(estimator.getClass().getName() + "." + rule);
  }
}

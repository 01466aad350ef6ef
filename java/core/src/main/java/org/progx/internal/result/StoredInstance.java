package org.progx.internal.result;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.progx.Estimator;
import org.progx.Instance;

/**
 * An instance that finds its inliers in the labels, which it shares with its segmentation.
 *
 * @param estimator the one that made the model, for a custom class only
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by value.
public record StoredInstance<M>(
    int label,
    M model,
    int support,
    double noise,
    int previousLabel,
    int[] sharedLabels,
    @Nullable Estimator<?, ?> estimator)
    implements Instance<M> {
  static int[] rowsWith(int label, int[] labels, int count) {
    int[] rows = new int[count];
    for (int row = 0, found = 0; found < count; row++) {
      rows[found] = row;
      found += labels[row] == label ? 1 : 0;
    }
    return rows;
  }

  @Override
  public int[] inliers() {
    return rowsWith(label, sharedLabels, support);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredInstance<?> that
        && label == that.label
        && Objects.equals(model, that.model)
        && Double.compare(noise, that.noise) == 0
        && previousLabel == that.previousLabel
        && Arrays.equals(inliers(), that.inliers());
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, model, support);
  }

  @Override
  public String toString() {
    String before = previousLabel == 0 ? "" : " (was " + previousLabel + ")";
    return label + before + ": " + model + ", support " + support + ", noise " + Decimals.of(noise);
  }
}

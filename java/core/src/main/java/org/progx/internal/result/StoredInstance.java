package org.progx.internal.result;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.progx.Estimator;
import org.progx.Instance;
import org.progx.Vector3;

/**
 * An instance that finds its inliers in the labels, which it shares with its segmentation.
 *
 * @param estimator the one that made the model, for a custom class only
 * @param footprint null in what release 77fea3a serialised
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by value.
public record StoredInstance<M>(
    int label,
    M model,
    int support,
    double noise,
    int previousLabel,
    int[] sharedLabels,
    @Nullable Estimator<?, ?> estimator,
    Footprint footprint)
    implements Instance<M> {
  public StoredInstance {
    footprint = Objects.requireNonNullElse(footprint, Footprint.NONE);
  }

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
  public OptionalDouble coverage() {
    double share = footprint.coverage();
    return Double.isNaN(share) ? OptionalDouble.empty() : OptionalDouble.of(share);
  }

  @Override
  public List<Vector3> outline() {
    return footprint.outline();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredInstance<?> that
        && equalsButForRows(that)
        && Arrays.equals(inliers(), that.inliers());
  }

  boolean equalsButForRows(StoredInstance<?> that) {
    return label == that.label
        && Objects.equals(model, that.model)
        && Double.compare(noise, that.noise) == 0
        && previousLabel == that.previousLabel
        && footprint.equals(that.footprint);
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

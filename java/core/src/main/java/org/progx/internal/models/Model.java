package org.progx.internal.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.scene.frames.Frame;

/**
 * A model in the {@link Frame}. It never changes.
 *
 * @param values laid out as its class likes
 * @param custom the estimator's own object, for a custom class only
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Model(double[] values, @Nullable Object custom) {
  public static Model of(double... values) {
    return new Model(values, null);
  }

  /** The solutions of a sample that has one at most. */
  public static List<Model> listOf(@Nullable Model model) {
    return model == null ? List.of() : List.of(model);
  }
}

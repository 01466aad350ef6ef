package org.progx.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * An instance as an engine takes and gives it.
 *
 * @param spec index into the specs of the fit
 * @param parameters the components of the class's record, flattened; empty for a custom class
 * @param predecessor 1 + the index of the starting instance that this one continues, or 0
 * @param customModel the estimator's own object, for a custom class only
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over, never shared or compared.
public record Instance(
    int spec,
    double[] parameters,
    double noise,
    int support,
    int predecessor,
    @Nullable Object customModel) {
  /** An instance of a built-in class. */
  public Instance(int spec, double[] parameters, double noise, int support, int predecessor) {
    this(spec, parameters, noise, support, predecessor, null);
  }

  public Instance withSupport(int count) {
    return new Instance(spec, parameters, noise, count, predecessor, customModel);
  }
}

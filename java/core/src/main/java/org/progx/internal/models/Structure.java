package org.progx.internal.models;

/**
 * An instance in the frame.
 *
 * @param predecessor 1 + the index of the starting instance that this one continues, or 0
 */
public record Structure(int spec, Model model, double sigma, int predecessor) {
  public Structure withModel(Model other) {
    return new Structure(spec, other, sigma, predecessor);
  }

  public Structure withSigma(double other) {
    return new Structure(spec, model, other, predecessor);
  }

  public Structure withPredecessor(int other) {
    return new Structure(spec, model, sigma, other);
  }
}

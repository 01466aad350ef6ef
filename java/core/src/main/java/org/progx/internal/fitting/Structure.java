package org.progx.internal.fitting;

import org.progx.internal.models.Model;

/**
 * An instance in the frame.
 *
 * @param predecessor 1 + the index of the starting instance that this one continues, or 0
 */
record Structure(int spec, Model model, double sigma, int predecessor) {
  Structure withModel(Model other) {
    return new Structure(spec, other, sigma, predecessor);
  }

  Structure withSigma(double other) {
    return new Structure(spec, model, other, predecessor);
  }

  Structure withPredecessor(int other) {
    return new Structure(spec, model, sigma, other);
  }
}

package org.progx.internal.engine;

import java.util.Optional;

/**
 * A whole implementation of the algorithm, called from many threads at once with valid arguments.
 *
 * <p>The native one is a {@link java.util.ServiceLoader} provider whose constructor loads the
 * library, or throws the reason why it cannot.
 */
public interface Engine {
  /** Finds every instance of the classes. */
  Result fit(Request request, Observer observer);

  /** The SIMD instruction set that the engine chose, if the choice is its own. */
  default Optional<String> instructionSet() {
    return Optional.empty();
  }
}

package org.progx;

import java.util.Optional;

/**
 * Tells what {@link Backend#AUTO} means in this JVM. The first call loads and tests the native
 * engine, as the first fit otherwise would.
 */
public final class Engines {
  private Engines() {}

  /**
   * Returns {@link Backend#NATIVE} or {@link Backend#JAVA}.
   *
   * @throws IllegalStateException if the property {@code progx.backend} cannot be obeyed
   */
  public static Backend inUse() {
    return EngineSelection.INSTALLED.resolve(Backend.AUTO);
  }

  /** Returns the SIMD instruction set of the native engine, or nothing if Java is in use. */
  public static Optional<String> instructionSet() {
    return EngineSelection.INSTALLED.engine(inUse()).instructionSet();
  }

  /** Returns why the native engine is not in use, or nothing if it is. */
  public static Optional<String> fallbackReason() {
    return inUse() == Backend.NATIVE ? Optional.empty() : EngineSelection.INSTALLED.obstacle();
  }
}

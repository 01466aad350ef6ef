package org.progx;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What became of one scene of {@link ProgressiveX#fitAll}: its result, or its error.
 *
 * @param <M> the model of an instance
 */
public final class Outcome<M> {
  private final long index;
  private final @Nullable Segmentation<M> result;
  private final @Nullable Throwable error;

  Outcome(long index, @Nullable Segmentation<M> result, @Nullable Throwable error) {
    this.index = index;
    this.result = result;
    this.error = error;
  }

  /** Returns the position of the scene among those given, counted from 0. */
  public long index() {
    return index;
  }

  /**
   * Returns the result.
   *
   * @throws IllegalStateException if the scene failed, with its error as the cause
   */
  public Segmentation<M> result() {
    if (result == null) {
      throw new IllegalStateException(toString(), error);
    }
    return result;
  }

  /** Returns what loading or fitting the scene threw, or nothing if there is a result. */
  public Optional<Throwable> error() {
    return Optional.ofNullable(error);
  }

  @Override
  public String toString() {
    return "scene " + index + (result == null ? " failed: " + error : ": " + result);
  }
}

package org.progx.internal.models;

import java.lang.reflect.InvocationTargetException;

/** Calls the API's public members by the names that a class's description implies. */
final class Reflection {
  interface Call<T> {
    T run() throws ReflectiveOperationException;
  }

  private Reflection() {}

  /** What the member throws comes out unchanged. */
  static <T> T call(Call<T> call) {
    try {
      return call.run();
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException own) {
        throw own;
      }
      throw new LinkageError("a model class lacks what its description promises", e);
    }
  }
}

package org.progx.crosscheck;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.progx.Backend;
import org.progx.Engines;
import org.progx.Model;
import org.progx.ModelClass;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.crosscheck.scenes.Kind;

/** The engines that every contract test runs on. */
final class Backends {
  private static final List<Backend> ALL = List.of(Backend.NATIVE, Backend.JAVA);

  private Backends() {}

  static List<Backend> all() {
    return ALL;
  }

  static Stream<Arguments> allWithEveryKind() {
    return ALL.stream()
        .flatMap(backend -> Stream.of(Kind.values()).map(kind -> arguments(backend, kind)));
  }

  static ProgressiveX<PointSet, Model> fitter(Backend backend, Kind... kinds) {
    return on(
        backend, ProgressiveX.of(Stream.of(kinds).map(Kind::modelClass).toArray(Backends::array)));
  }

  /** Skips the test if the native engine was not built, except in CI, where the fit then fails. */
  static <P extends PointSet, M> ProgressiveX<P, M> on(Backend backend, ProgressiveX<P, M> fitter) {
    if (backend == Backend.NATIVE && !"true".equals(System.getenv("CI"))) {
      assumeTrue(Engines.inUse() == Backend.NATIVE, () -> Engines.fallbackReason().orElseThrow());
    }
    return fitter.backend(backend);
  }

  @SuppressWarnings("unchecked")
  private static ModelClass<PointSet, Model>[] array(int length) {
    return new ModelClass[length];
  }
}

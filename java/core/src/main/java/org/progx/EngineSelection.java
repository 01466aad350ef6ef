package org.progx;

import java.lang.System.Logger.Level;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Engine;
import org.progx.internal.fit.JavaEngine;

/** Turns a requested backend into an engine. The native one is tried once, when first wanted. */
final class EngineSelection {
  private static final String PROPERTY = "progx.backend";

  static final EngineSelection INSTALLED =
      new EngineSelection(EngineSelection::findNative, () -> System.getProperty(PROPERTY, ""));

  private final Supplier<Engine> loader;
  private final Supplier<String> property;
  private final AtomicBoolean fallbackLogged = new AtomicBoolean();
  private volatile @Nullable Attempt attempt;

  private record Attempt(@Nullable Engine engine, @Nullable Throwable failure) {}

  EngineSelection(Supplier<Engine> loader, Supplier<String> property) {
    this.loader = loader;
    this.property = property;
  }

  /** Returns NATIVE or JAVA. */
  Backend resolve(Backend requested) {
    Backend wanted = requested == Backend.AUTO ? forced() : requested;
    if (wanted == Backend.JAVA) {
      return Backend.JAVA;
    }
    Optional<String> obstacle = obstacle();
    if (obstacle.isEmpty()) {
      return Backend.NATIVE;
    }
    if (wanted == Backend.NATIVE) {
      throw new IllegalStateException(
          "the native engine was asked for but is not available: " + obstacle.get(),
          forced() == Backend.JAVA ? null : attempt().failure());
    }
    if (!fallbackLogged.getAndSet(true)) {
      System.getLogger("org.progx")
          .log(Level.INFO, "progx is using its Java engine: " + obstacle.get());
    }
    return Backend.JAVA;
  }

  Engine engine(Backend resolved) {
    Engine engine = resolved == Backend.NATIVE ? attempt().engine() : null;
    return engine != null ? engine : new JavaEngine();
  }

  /** Why the native engine cannot be used, if it cannot. */
  Optional<String> obstacle() {
    if (forced() == Backend.JAVA) {
      return Optional.of("the system property " + PROPERTY + " is java");
    }
    return Optional.ofNullable(attempt().failure()).map(EngineSelection::describe);
  }

  private Backend forced() {
    String value = property.get();
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "", "auto" -> Backend.AUTO;
      case "native" -> Backend.NATIVE;
      case "java" -> Backend.JAVA;
      default ->
          throw new IllegalStateException(
              "the system property " + PROPERTY + " must be auto, native or java, but is " + value);
    };
  }

  private Attempt attempt() {
    Attempt known = attempt;
    return known != null ? known : attemptOnce();
  }

  private synchronized Attempt attemptOnce() {
    Attempt known = attempt;
    if (known == null) {
      known = loadAndTest();
      attempt = known;
    }
    return known;
  }

  private Attempt loadAndTest() {
    // An interrupt would close the loader's file channels, and that failure would stay for good.
    boolean interrupted = Thread.interrupted();
    try {
      Engine engine = loader.get();
      SelfTest.run(engine);
      return new Attempt(engine, null);
    } catch (ServiceConfigurationError e) {
      return new Attempt(null, e.getCause() == null ? e : e.getCause());
    } catch (RuntimeException | LinkageError e) {
      return new Attempt(null, e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Engine findNative() {
    return ServiceLoader.load(Engine.class, Engine.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "org.progx:progx is not on the class path or the module path"));
  }

  private static String describe(Throwable failure) {
    String own = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    if (failure.getCause() == null) {
      return own;
    }
    String cause = describe(failure.getCause());
    return own.contains(cause) ? own : own + ": " + cause;
  }
}

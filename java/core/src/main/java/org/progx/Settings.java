package org.progx;

import java.io.Serializable;
import java.time.Duration;
import java.util.StringJoiner;
import org.progx.internal.engine.EnergyType;
import org.progx.internal.engine.Options;

/** The options of a fitter and their defaults. Changed only before a fitter holds them. */
final class Settings implements Serializable, Cloneable {
  /** A threshold, minimum support or thread count that is left to the fit. */
  static final int AUTOMATIC = 0;

  private static final long serialVersionUID = 1;

  double threshold = AUTOMATIC;
  int minSupport = AUTOMATIC;
  int maxInstances = Integer.MAX_VALUE;
  double confidence = 0.95;
  double spatialCoherence = 1;
  boolean separatePieces;
  Energy energy = Energy.adaptive();
  long seed;
  int threads = AUTOMATIC;
  long timeLimitNanos = Long.MAX_VALUE;
  Backend backend = Backend.AUTO;

  /** Checks the rules that span several options, which may be set in any order. */
  void checkComplete() {
    if (energy.type == EnergyType.TRUNCATED_QUADRATIC && threshold == AUTOMATIC) {
      throw new IllegalArgumentException(
          "the energy " + energy + " needs a threshold, but none is set");
    }
  }

  Options toOptions(int grantedThreads, long spentNanos) {
    long remaining =
        timeLimitNanos == Long.MAX_VALUE
            ? timeLimitNanos
            : Math.max(1, timeLimitNanos - spentNanos);
    return new Options(
        threshold,
        minSupport,
        maxInstances,
        confidence,
        spatialCoherence,
        separatePieces,
        energy.type,
        energy.edgeWeight,
        energy.labelCost,
        seed,
        grantedThreads,
        remaining,
        /* tuning= */ null);
  }

  @Override
  public Settings clone() {
    try {
      return (Settings) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** The calls that set whatever differs from the defaults. */
  @Override
  public String toString() {
    Settings usual = new Settings();
    return new StringJoiner("")
        .add(call("threshold", threshold, usual.threshold))
        .add(call("minSupport", minSupport, usual.minSupport))
        .add(call("maxInstances", maxInstances, usual.maxInstances))
        .add(call("confidence", confidence, usual.confidence))
        .add(call("spatialCoherence", spatialCoherence, usual.spatialCoherence))
        .add(call("separatePieces", separatePieces, usual.separatePieces))
        .add(call("energy", energy, usual.energy))
        .add(call("seed", seed, usual.seed))
        .add(call("threads", threads, usual.threads))
        .add(
            call(
                "timeLimit",
                Duration.ofNanos(timeLimitNanos),
                Duration.ofNanos(usual.timeLimitNanos)))
        .add(call("backend", backend, usual.backend))
        .toString();
  }

  private static String call(String name, Object value, Object usual) {
    return value.equals(usual) ? "" : "." + name + "(" + value + ")";
  }
}

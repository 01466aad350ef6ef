package org.progx.internal.engine;

import org.jspecify.annotations.Nullable;
import org.progx.internal.models.Tuning;

/**
 * The options of one fit.
 *
 * @param threshold largest residual of an inlier; 0 derives it from the data
 * @param minSupport 0 leaves it to the test against chance
 * @param spatialCoherence multiplies the weight of every neighbourhood edge
 * @param edgeWeight of the truncated quadratic energy, in which an outlier costs 1
 * @param labelCost of the truncated quadratic energy
 * @param timeLimitNanos from the call of the engine; {@link Long#MAX_VALUE} for none
 * @param tuning replaces the defaults of every class; for the tuner
 */
public record Options(
    double threshold,
    int minSupport,
    int maxInstances,
    double confidence,
    double spatialCoherence,
    boolean separatePieces,
    EnergyType energy,
    double edgeWeight,
    double labelCost,
    long seed,
    int threads,
    long timeLimitNanos,
    @Nullable Tuning tuning) {
  /** For a search whose instances need so many rows, and are left in one piece. */
  public Options wholeWithMinSupport(int rows) {
    return new Options(
        threshold,
        rows,
        maxInstances,
        confidence,
        spatialCoherence,
        /* separatePieces= */ false,
        energy,
        edgeWeight,
        labelCost,
        seed,
        threads,
        timeLimitNanos,
        tuning);
  }
}

package org.progx.internal.models;

/** The first {@code count} of some points, each with the weight of its squared residual. */
@SuppressWarnings("ArrayRecordComponent") // Lent for one call.
public record Subset(int[] indices, float[] weights, int count) {}

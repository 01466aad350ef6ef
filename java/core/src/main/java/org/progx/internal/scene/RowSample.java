package org.progx.internal.scene;

/**
 * Some distinct input rows, in random order.
 *
 * @param complete every row that could be drawn is among them, or equals one that is
 * @param rowsPerPoint rows that could be drawn, for each that was
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record RowSample(int[] rows, boolean complete, double rowsPerPoint) {}

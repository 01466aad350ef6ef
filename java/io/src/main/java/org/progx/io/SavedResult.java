package org.progx.io;

import org.progx.Segmentation;

/**
 * A result read back from JSON.
 *
 * @param input the name of what was fitted
 * @param result equal to the result that was written, with its engine and times
 * @param <M> the model of an instance
 */
public record SavedResult<M>(String input, Segmentation<M> result) {}

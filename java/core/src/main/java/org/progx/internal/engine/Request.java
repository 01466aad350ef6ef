package org.progx.internal.engine;

import java.util.List;
import org.progx.internal.models.ModelSpec;

/**
 * One fit, as an engine is asked for it.
 *
 * @param start instances to try first
 */
public record Request(Input input, List<ModelSpec> specs, Options options, List<Instance> start) {}

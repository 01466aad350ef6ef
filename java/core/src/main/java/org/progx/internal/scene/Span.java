package org.progx.internal.scene;

/** Points [first, first + count) of a scene; both are multiples of a block. */
public record Span(int first, int count) {}

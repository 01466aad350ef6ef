package org.progx.internal.fitting;

/** Points [first, first + count) of a scene; both are multiples of a block. */
record Region(int first, int count) {}

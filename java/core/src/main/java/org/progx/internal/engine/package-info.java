/** What an engine implements: the twin of {@code progx.h}, in the caller's frame and units. */
@NullMarked
package org.progx.internal.engine;

import org.jspecify.annotations.NullMarked;

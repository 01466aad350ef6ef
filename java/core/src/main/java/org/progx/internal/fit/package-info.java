/** The engine's entry, which takes an input through scenes and searches to its answer. */
@NullMarked
package org.progx.internal.fit;

import org.jspecify.annotations.NullMarked;

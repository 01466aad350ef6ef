/** Neighbourhoods, max-flow and alpha-expansion. Nothing here knows any geometry. */
@NullMarked
package org.progx.internal.graph;

import org.jspecify.annotations.NullMarked;

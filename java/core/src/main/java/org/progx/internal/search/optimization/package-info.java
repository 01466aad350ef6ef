/** The third stage: relabels, refits, merges and splits while the energy falls. */
@NullMarked
package org.progx.internal.search.optimization;

import org.jspecify.annotations.NullMarked;

/** The fourth stage: bounds what is unseen, and ends the search. */
@NullMarked
package org.progx.internal.search.termination;

import org.jspecify.annotations.NullMarked;

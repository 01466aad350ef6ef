/** The first stage: finds the hypothesis that would lower the energy most. */
@NullMarked
package org.progx.internal.search.proposal;

import org.jspecify.annotations.NullMarked;

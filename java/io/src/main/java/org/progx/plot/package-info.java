/** Pictures of what a fit found. {@link org.progx.plot.Plot} draws them, without a display. */
@NullMarked
package org.progx.plot;

import org.jspecify.annotations.NullMarked;

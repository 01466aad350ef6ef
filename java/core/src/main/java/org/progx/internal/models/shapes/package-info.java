/** The classes of curves and surfaces, and their bounds. */
@NullMarked
package org.progx.internal.models.shapes;

import org.jspecify.annotations.NullMarked;

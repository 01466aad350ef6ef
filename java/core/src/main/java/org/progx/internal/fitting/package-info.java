/** The search: the twin of {@code cpp/src/fitting}, operation for operation. */
@NullMarked
package org.progx.internal.fitting;

import org.jspecify.annotations.NullMarked;

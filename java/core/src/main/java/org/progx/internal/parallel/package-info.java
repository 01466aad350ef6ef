/** The threads of a fit. */
@NullMarked
package org.progx.internal.parallel;

import org.jspecify.annotations.NullMarked;

/** The storage behind results, and its conversion from and to what engines exchange. */
@NullMarked
package org.progx.internal.result;

import org.jspecify.annotations.NullMarked;

/** From what a search found to parameters, and a label and residual for every row. */
@NullMarked
package org.progx.internal.answer;

import org.jspecify.annotations.NullMarked;

/** Small algebra, written out in the order of the C++ so that both engines give the same bits. */
@NullMarked
package org.progx.internal.models.algebra;

import org.jspecify.annotations.NullMarked;

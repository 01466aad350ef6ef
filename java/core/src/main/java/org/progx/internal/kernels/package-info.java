/** The per-point loops. They give the same bits as those of {@code cpp/src/kernels}. */
@NullMarked
package org.progx.internal.kernels;

import org.jspecify.annotations.NullMarked;

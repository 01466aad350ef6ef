/** Frames and model classes: the twin of {@code cpp/src/models}, operation for operation. */
@NullMarked
package org.progx.internal.models;

import org.jspecify.annotations.NullMarked;

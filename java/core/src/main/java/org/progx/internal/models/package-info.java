/**
 * The model classes: their descriptions in {@link org.progx.internal.models.ModelType}, their
 * geometry and their defaults.
 */
@NullMarked
package org.progx.internal.models;

import org.jspecify.annotations.NullMarked;

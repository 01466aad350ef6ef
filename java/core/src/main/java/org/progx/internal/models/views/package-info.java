/** The classes that relate views: of two cameras, or of a camera and a scene. */
@NullMarked
package org.progx.internal.models.views;

import org.jspecify.annotations.NullMarked;

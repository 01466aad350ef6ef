/** The coordinates in which a fit works, one frame for each layout of rows. */
@NullMarked
package org.progx.internal.scene.frames;

import org.jspecify.annotations.NullMarked;

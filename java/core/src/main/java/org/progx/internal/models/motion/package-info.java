/** The class of rigid motions in tracks. */
@NullMarked
package org.progx.internal.models.motion;

import org.jspecify.annotations.NullMarked;

/** From rows to points: keys, samples, neighbours and normals. */
@NullMarked
package org.progx.internal.scene;

import org.jspecify.annotations.NullMarked;

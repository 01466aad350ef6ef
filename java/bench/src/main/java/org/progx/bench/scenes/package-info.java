/** The public benchmark sets, and generated scenes. */
@NullMarked
package org.progx.bench.scenes;

import org.jspecify.annotations.NullMarked;

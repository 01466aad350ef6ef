/** Measures speed and accuracy beside the peers, and prints Markdown tables. */
@NullMarked
package org.progx.bench;

import org.jspecify.annotations.NullMarked;

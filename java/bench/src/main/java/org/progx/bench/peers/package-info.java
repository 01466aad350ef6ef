/** The methods that we are compared with. */
@NullMarked
package org.progx.bench.peers;

import org.jspecify.annotations.NullMarked;

/** The tuner of {@code defaults.txt}, which java/bench/tune starts. */
@NullMarked
package org.progx.bench.tune;

import org.jspecify.annotations.NullMarked;

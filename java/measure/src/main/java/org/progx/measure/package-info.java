/**
 * Error and time against ground truth, for {@code evaluate}, the benchmarks and the tuner. Not API.
 */
@NullMarked
package org.progx.measure;

import org.jspecify.annotations.NullMarked;

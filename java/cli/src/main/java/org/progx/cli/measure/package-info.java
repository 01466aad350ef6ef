/** Error and time against ground truth, shared by {@code evaluate} and the benchmarks. Not API. */
@NullMarked
package org.progx.cli.measure;

import org.jspecify.annotations.NullMarked;

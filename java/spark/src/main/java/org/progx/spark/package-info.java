/**
 * Fits the scenes of a {@code Dataset} on Apache Spark. Start at {@link
 * org.progx.spark.SparkFitter}.
 */
@NullMarked
package org.progx.spark;

import org.jspecify.annotations.NullMarked;

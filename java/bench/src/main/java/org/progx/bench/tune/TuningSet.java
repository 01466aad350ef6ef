package org.progx.bench.tune;

import org.progx.internal.models.Tuning;

/** Data from one source, which is tuned on or left out as a whole. Errors are from 0 to 1. */
interface TuningSet {
  String name();

  /** A quick estimate, from scenes and seeds that depend on the draw alone. */
  double sampledError(Tuning tuning, long draw);

  /** The mean over all scenes, with the seeds from 0. */
  double error(Tuning tuning, int runs);
}

package org.progx.internal.engine;

import java.util.List;
import org.progx.Termination;

/**
 * An answer or a snapshot. The receiver keeps the arrays, so an engine makes new ones each time.
 *
 * @param instances largest first
 * @param labels per row: 0 for an outlier, else 1 + the instance's index
 * @param residuals per row: to its instance, or for an outlier to the nearest; NaN if there is none
 * @param unseenSupport bound on the support of any instance not yet found
 * @param skippedRows rows that are not finite; they are labelled outliers
 * @param stageNanos in the order of {@link org.progx.Stage}
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over, never shared or compared.
public record Result(
    List<Instance> instances,
    int[] labels,
    double[] residuals,
    Termination termination,
    int unseenSupport,
    int skippedRows,
    long[] stageNanos) {
  /** The same answer, of a fit that went on after it. */
  public Result endedBy(Termination reason, long[] nanos) {
    return new Result(instances, labels, residuals, reason, unseenSupport, skippedRows, nanos);
  }
}

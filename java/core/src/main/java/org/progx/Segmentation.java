package org.progx;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.progx.internal.result.StoredSegmentation;

/**
 * The immutable result of a fit: the instances found, and which input row belongs to which.
 *
 * <p>Two results are equal when they give the same answer, whatever their engines and times.
 *
 * @param <M> the model of an instance
 */
public sealed interface Segmentation<M> extends Serializable permits Snapshot, StoredSegmentation {
  /** Returns the instances, largest first. The one with label k is at index k − 1. */
  List<Instance<M>> instances();

  /** Returns the instances with one type of model, largest first. They keep their labels. */
  <T> List<Instance<T>> instances(Class<T> type);

  /** Returns the number of input rows. */
  int size();

  /**
   * Returns a copy of the labels, one per input row: 0 for an outlier, else {@link
   * Instance#label()}.
   */
  int[] labels();

  /** Returns the label of one row, without copying the others. */
  int label(int row);

  /**
   * Returns a copy of the residuals, one per input row, in the units that {@link Models} states:
   * from the row's instance or, for an outlier, from the nearest. NaN for a skipped row, or when
   * there is no instance.
   */
  double[] residuals();

  /** Returns the residual of one row, without copying the others. */
  double residual(int row);

  /**
   * Returns the indices of the rows that belong to no instance, ascending, skipped rows included.
   */
  int[] outliers();

  /** Returns the number of rows that were labelled outliers because they hold NaN or infinity. */
  int skippedRows();

  /** Returns why the fit ended. */
  Termination termination();

  /**
   * Returns a bound, in rows, on the support of any compact structure not yet found. It holds with
   * the probability set by {@link ProgressiveX#confidence}. A structure whose rows are scattered
   * among clutter may be larger.
   */
  int unseenSupport();

  /** Returns the engine that ran, which is never {@link Backend#AUTO}. */
  Backend backend();

  /** Returns the wall-clock time of every stage, in the order of {@link Stage}. */
  Map<Stage, Duration> stageTimes();

  /** Returns the wall-clock time of the whole call, less the loading of the engine on first use. */
  Duration elapsed();
}

package org.progx.internal.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Instance;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;

/**
 * The geometry of one kind of instance. It has no state, so threads may share it. Every model that
 * it gives is finite and within the user's bounds.
 */
public interface ModelClass {
  int sampleSize();

  int degreesOfFreedom();

  /** The number of directions in which a point can leave the model. */
  int codimension();

  /** What each point pays, in nats, for the leeway that this model gives its residuals. */
  default double pointPenalty(Model model) {
    return 0;
  }

  default boolean needsNormals() {
    return false;
  }

  /**
   * The models through the first {@link #sampleSize} points listed: none if they are degenerate.
   */
  List<Model> solve(Points points, int[] sample);

  /** Writes those of points {@code [first, first + count)} at the same indices. */
  void squaredResiduals(Model model, Points points, int first, int count, float[] squared);

  /**
   * One step towards the least weighted sum of squared residuals; null if the subset gives none.
   */
  @Nullable Model refit(Points points, Subset subset, Model model);

  /** A rough model of all these points, for where no sample of them would give a good one. */
  default @Nullable Model initialGuess(Points points, int[] members) {
    return null;
  }

  /**
   * Whether these points, if about sigma from a model, would have the shape that the class stands
   * for.
   */
  default boolean suits(Points points, int[] members, double sigma) {
    return true;
  }

  /** A model that may fit the subset as well as this one, though no refit would lead to it. */
  default @Nullable Model ambiguousTwin(Points points, Subset subset, Model model) {
    return null;
  }

  /**
   * The share of a closed curve that these points cover, whatever their order; NaN for a class of
   * another kind.
   */
  default double coverage(Model model, Points points, int[] inliers) {
    return Double.NaN;
  }

  /** The user's bound on {@link #coverage}, or 0. */
  default double minCoverage() {
    return 0;
  }

  /** Not null if the frame keeps only a summary of each row. */
  default @Nullable ExactGeometry exact() {
    return null;
  }

  /** The {@link Parameters} as flat numbers, in the caller's frame. The inliers give the extent. */
  double[] describe(Model model, Points points, int[] inliers);

  /** The inverse of {@link #describe}; null if the instance has no model within the bounds. */
  @Nullable Model restore(Instance instance);
}

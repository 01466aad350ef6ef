package org.progx;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.EnergyType;

/** What a fit minimises when it assigns points to instances. */
public final class Energy implements Serializable {
  /** An edge worth a hundred outliers already forbids every boundary; more would overflow a cut. */
  static final int MAX_EDGE_WEIGHT = 100;

  private static final long serialVersionUID = 1;

  final EnergyType type;
  final double edgeWeight;
  final double labelCost;

  private Energy(EnergyType type, double edgeWeight, double labelCost) {
    this.type = type;
    this.edgeWeight = edgeWeight;
    this.labelCost = labelCost;
  }

  /** Returns the default: a heavy-tailed likelihood in which each instance has its own noise. */
  public static Energy adaptive() {
    return new Energy(EnergyType.ADAPTIVE, 0, 0);
  }

  /**
   * Returns the energy of the Progressive-X paper, in which an outlier costs 1 and an inlier up to
   * 1, by its squared residual. It needs a {@link ProgressiveX#threshold}.
   *
   * @param edgeWeight the cost of two neighbours with different labels, in outliers, from 0 to 100
   * @param labelCost the cost of each instance, in outliers, from 0 to {@link PointSet#MAX_SIZE}
   */
  public static Energy truncatedQuadratic(double edgeWeight, double labelCost) {
    Require.between("edgeWeight", edgeWeight, 0, MAX_EDGE_WEIGHT);
    Require.between("labelCost", labelCost, 0, PointSet.MAX_SIZE);
    return new Energy(EnergyType.TRUNCATED_QUADRATIC, edgeWeight, labelCost);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Energy that
        && type == that.type
        && Double.compare(edgeWeight, that.edgeWeight) == 0
        && Double.compare(labelCost, that.labelCost) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(edgeWeight) + Double.hashCode(labelCost);
  }

  @Override
  public String toString() {
    return type == EnergyType.ADAPTIVE
        ? "adaptive()"
        : "truncatedQuadratic(" + edgeWeight + ", " + labelCost + ")";
  }
}

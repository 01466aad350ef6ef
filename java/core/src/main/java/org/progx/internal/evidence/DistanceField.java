package org.progx.internal.evidence;

import static org.progx.internal.scene.Points.padded;

/** How every point of a scene stands to one structure. Both arrays are padded to whole blocks. */
public final class DistanceField {
  public final float[] squared;
  public final int[] costs;

  public DistanceField(int points) {
    this(new float[padded(points)], new int[padded(points)]);
  }

  private DistanceField(float[] squared, int[] costs) {
    this.squared = squared;
    this.costs = costs;
  }

  public DistanceField copy() {
    return new DistanceField(squared.clone(), costs.clone());
  }

  /** How many of the points have a residual below the reach. */
  public int countWithin(double reach, int[] points) {
    int count = 0;
    for (int point : points) {
      count += squared[point] < reach * reach ? 1 : 0;
    }
    return count;
  }

  public void copyFrom(DistanceField other) {
    System.arraycopy(other.squared, 0, squared, 0, squared.length);
    System.arraycopy(other.costs, 0, costs, 0, costs.length);
  }
}

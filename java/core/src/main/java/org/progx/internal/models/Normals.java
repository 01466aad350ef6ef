package org.progx.internal.models;

import java.util.Objects;
import org.progx.internal.models.algebra.Vec3;

/** Surface normals of 3D points. */
public final class Normals {
  /** The cosine of 35 degrees: lenient, because estimated normals are noisy. */
  private static final double LEAST_AGREEMENT = 0.82;

  private Normals() {}

  /** The direction in which the first {@code count} points listed spread least, or zero if none. */
  public static Vec3 estimateNormal(Points points, int[] indices, int count) {
    Scatter scatter = new Scatter(count > 0 ? points.point(indices[0]) : Vec3.ZERO);
    for (int k = 0; k < count; k++) {
      scatter.add(points.point(indices[k]), 1);
    }
    return Objects.requireNonNullElse(Scatter.leastDirection(scatter.moments()), Vec3.ZERO);
  }

  /** Whether a point has a normal that is clearly not along this unit vector. */
  static boolean contradictsNormal(Points points, int i, Vec3 direction) {
    if (!points.hasNormals()) {
      return false;
    }
    Vec3 normal = points.normal(i);
    return Math.abs(normal.dot(direction)) < LEAST_AGREEMENT * normal.squaredNorm();
  }
}

package org.progx.internal.scene;

import org.progx.internal.engine.Input;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;

/** The normals of points. That of a 2D point has z = 0. */
public final class Normals {
  /** The cosine of 35 degrees, for a normal of full length. */
  private static final double LEAST_AGREEMENT = 0.82;

  private static final double LEAST_TRUST = 0.01;

  /** As a share of the whole variance. */
  private static final double LEAST_BREADTH = 0.06;

  private static final double DOUBT_PER_THICKNESS = 3;

  private Normals() {}

  /** Gives a point the caller's normal. False if it has none, or one that is zero or not finite. */
  static boolean copyGiven(Input input, Points points, int point) {
    double[] normals = input.normals();
    if (normals == null) {
      return false;
    }
    int first = input.dimension() * points.source(point);
    Vec3 given =
        new Vec3(
            normals[first], normals[first + 1], input.dimension() > 2 ? normals[first + 2] : 0);
    double length = given.norm();
    if (!Double.isFinite(length) || length == 0) {
      return false;
    }
    points.setNormal(point, new Vec3(given.x() / length, given.y() / length, given.z() / length));
    return true;
  }

  /**
   * The direction in which the first {@code count} points listed spread least, with a length up to
   * 1 that says how far it can be trusted; or zero if there is no such direction.
   */
  public static Vec3 estimateNormal(Points points, int[] indices, int count) {
    Scatter scatter = new Scatter(count > 0 ? points.point(indices[0]) : Vec3.ZERO);
    for (int k = 0; k < count; k++) {
      scatter.add(points.point(indices[k]), 1);
    }
    Mat3 moments = scatter.moments();
    Vec3 direction = Scatter.leastDirection(moments);
    return direction == null ? Vec3.ZERO : direction.times(trustIn(direction, moments));
  }

  /**
   * Near 1 for a flat, broad neighbourhood. A thick one says little, and so does a narrow one, such
   * as a piece of a scan line.
   */
  private static double trustIn(Vec3 normal, Mat3 moments) {
    double breadth = moments.cofactors().trace() / moments.trace();
    double thickness = normal.dot(moments.times(normal));
    return breadth < LEAST_BREADTH * moments.trace()
        ? LEAST_TRUST
        : Math.min(Math.max(1 - DOUBT_PER_THICKNESS * thickness / breadth, LEAST_TRUST), 1);
  }

  /** Whether a point has a normal that is clearly not along this unit vector. */
  public static boolean contradictsNormal(Points points, int i, Vec3 direction) {
    if (!points.hasNormals()) {
      return false;
    }
    Vec3 normal = points.normal(i);
    return Math.abs(normal.dot(direction)) < LEAST_AGREEMENT * normal.squaredNorm();
  }
}

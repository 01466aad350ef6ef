package org.progx.internal.scene;

import org.jspecify.annotations.Nullable;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;

/** The weighted centroid of some points and their second moments about it. */
public final class Scatter {
  /**
   * Points are a line if their second eigenvalue is under this share of the first: a width of a
   * millionth of the length, ten times what single precision resolves.
   */
  private static final double LEAST_BREADTH = 1e-12;

  /** The 4096th power separates eigenvalues that differ by 1%; closer ones are equally good. */
  private static final int MAX_SQUARINGS = 12;

  /** The share of the other eigenvalues at which the squaring just made has removed them. */
  private static final double LAST_IMPURITY = 1e-7;

  /** Of bent points about their best line or plane, in squared sigmas. */
  private static final double LEAST_VARIANCE = 1.5;

  private final Vec3 origin;
  private double total;
  private double x, y, z;
  private double xx, yy, zz, yz, zx, xy;

  /**
   * The least and greatest coordinate of some points along a direction; zeros if there are none.
   */
  public record Extent(double low, double high) {}

  /** Sums are taken about the origin, which should be near the points. */
  public Scatter(Vec3 origin) {
    this.origin = origin;
  }

  /** With equal weights. There is at least one member. */
  public static Scatter of(Points points, int[] members) {
    Scatter scatter = new Scatter(points.point(members[0]));
    for (int point : members) {
      scatter.add(points.point(point), 1);
    }
    return scatter;
  }

  public static Scatter of(Points points, Subset subset) {
    Scatter scatter =
        new Scatter(subset.count() > 0 ? points.point(subset.indices()[0]) : Vec3.ZERO);
    for (int k = 0; k < subset.count(); k++) {
      scatter.add(points.point(subset.indices()[k]), subset.weights()[k]);
    }
    return scatter;
  }

  /** Not finite if there is no weight. */
  public static Vec3 centroidOf(Points points, Subset subset) {
    double x = 0, y = 0, z = 0, total = 0;
    for (int k = 0; k < subset.count(); k++) {
      Vec3 point = points.point(subset.indices()[k]);
      double weight = subset.weights()[k];
      x += point.x() * weight;
      y += point.y() * weight;
      z += point.z() * weight;
      total += weight;
    }
    return new Vec3(x, y, z).times(1 / total);
  }

  /** The unit eigenvector of the least eigenvalue; null for the moments of a line or a point. */
  public static @Nullable Vec3 leastDirection(Mat3 moments) {
    Mat3 inverse = moments.cofactors();
    if (!(inverse.trace() > LEAST_BREADTH * moments.trace() * moments.trace())) {
      return null;
    }
    return greatestDirection(inverse);
  }

  /** The same within the plane z = 0, if the dimension is 2. */
  public static @Nullable Vec3 thinnestDirection(Mat3 moments, int dimension) {
    if (dimension > 2) {
      return leastDirection(moments);
    }
    Vec3 along = greatestDirection(moments);
    return new Vec3(-along.y(), along.x(), 0);
  }

  /** The unit eigenvector of the greatest eigenvalue, which repeated squaring isolates. */
  public static Vec3 greatestDirection(Mat3 moments) {
    Mat3 power = moments;
    for (int i = 0; i < MAX_SQUARINGS; i++) {
      Mat3 scaled = power.times(1 / power.trace());
      power = scaled.times(scaled);
      if (power.trace() > 1 - LAST_IMPURITY) {
        break;
      }
    }
    return power.longestRow().normalized();
  }

  /**
   * Whether points stray from their best line, in 2D, or plane, in 3D, by clearly more than sigma.
   */
  public static boolean isBent(Points points, int[] members, double sigma) {
    Mat3 moments = of(points, members).moments();
    Vec3 across = thinnestDirection(moments, points.dimension());
    return across != null
        && across.dot(moments.times(across)) > LEAST_VARIANCE * sigma * sigma * members.length;
  }

  public static Extent extentAlong(Vec3 direction, Points points, int[] indices) {
    double low = indices.length == 0 ? 0 : direction.dot(points.point(indices[0]));
    double high = low;
    for (int i : indices) {
      double along = direction.dot(points.point(i));
      low = along < low ? along : low;
      high = along > high ? along : high;
    }
    return new Extent(low, high);
  }

  public void add(Vec3 point, double weight) {
    Vec3 offset = point.minus(origin);
    Vec3 weighted = offset.times(weight);
    total += weight;
    x += weighted.x();
    y += weighted.y();
    z += weighted.z();
    xx += weighted.x() * offset.x();
    yy += weighted.y() * offset.y();
    zz += weighted.z() * offset.z();
    yz += weighted.y() * offset.z();
    zx += weighted.z() * offset.x();
    xy += weighted.x() * offset.y();
  }

  /** Not finite if there is no weight. */
  public Vec3 centroid() {
    return origin.plus(new Vec3(x, y, z).times(1 / total));
  }

  public Mat3 moments() {
    Vec3 sum = new Vec3(x, y, z);
    return new Mat3(xx, xy, zx, xy, yy, yz, zx, yz, zz).minus(sum.outer(sum).times(1 / total));
  }
}

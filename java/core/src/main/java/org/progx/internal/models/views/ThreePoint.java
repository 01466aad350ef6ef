package org.progx.internal.models.views;

import java.util.ArrayList;
import java.util.List;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Pencil;
import org.progx.internal.models.algebra.Vec3;

/**
 * The perspective three-point problem. Each side of the triangle is a quadratic form in the depths.
 * Their ratios give two conics, whose pencil holds a pair of lines through all the solutions
 * (Finsterwalder's method, as in Persson and Nordberg, "Lambda Twist", ECCV 2018).
 */
final class ThreePoint {
  private ThreePoint() {}

  /**
   * The distances along three unit rays, the rows of {@code rays}, at which they hold a triangle
   * congruent to {@code corners}: up to four ways.
   */
  static List<Vec3> solve(Mat3 rays, Mat3 corners) {
    double xy = -rays.x().dot(rays.y());
    double xz = -rays.x().dot(rays.z());
    double yz = -rays.y().dot(rays.z());
    // Each form is 1 at a solution.
    Mat3 sideXy =
        new Mat3(1, xy, 0, xy, 1, 0, 0, 0, 0)
            .times(1 / corners.x().minus(corners.y()).squaredNorm());
    Mat3 sideXz =
        new Mat3(1, 0, xz, 0, 0, 0, xz, 0, 1)
            .times(1 / corners.x().minus(corners.z()).squaredNorm());
    Mat3 sideYz =
        new Mat3(0, 0, 0, 0, 1, yz, 0, yz, 1)
            .times(1 / corners.y().minus(corners.z()).squaredNorm());
    Mat3 first = sideXy.minus(sideYz).normalized();
    Mat3 second = sideXz.minus(sideYz).normalized();
    for (Mat3 singular : Pencil.singularCombinations(first, second)) {
      Vec3[] lines = split(singular);
      if (lines.length > 0) {
        boolean firstIsCloser = Math.abs(singular.dot(first)) > Math.abs(singular.dot(second));
        return depthsOn(lines, firstIsCloser ? second : first, sideYz);
      }
    }
    return List.of();
  }

  private static List<Vec3> depthsOn(Vec3[] lines, Mat3 conic, Mat3 side) {
    List<Vec3> depths = new ArrayList<>(4);
    for (Vec3 line : lines) {
      for (Vec3 ratio : intersect(line, conic)) {
        Vec3 depth = ratio.canonical().times(1 / Math.sqrt(ratio.dot(side.times(ratio))));
        if (depth.x() > 0 && depth.y() > 0 && depth.z() > 0) {
          depths.add(depth);
        }
      }
    }
    return depths;
  }

  /** The two lines of a singular conic; none if they are not real. */
  private static Vec3[] split(Mat3 conic) {
    // The cofactors are -p p', where p is the cross product of the lines.
    Mat3 square = conic.cofactors();
    if (!(square.trace() < 0)) {
      return new Vec3[0];
    }
    Vec3 p = square.longestRow().normalized().times(Math.sqrt(-square.trace()));
    Mat3 product = conic.plus(new Mat3(0, -p.z(), p.y(), p.z(), 0, -p.x(), -p.y(), p.x(), 0));
    return new Vec3[] {product.longestRow(), product.transposed().longestRow()};
  }

  /** The two homogeneous points in which a line meets a conic; none if they are not real. */
  private static Vec3[] intersect(Vec3 line, Mat3 conic) {
    Vec3 normal = line.normalized();
    Vec3 u = normal.perpendicular();
    Vec3 v = normal.cross(u);
    double uu = u.dot(conic.times(u));
    double uv = u.dot(conic.times(v));
    double vv = v.dot(conic.times(v));
    double discriminant = uv * uv - uu * vv;
    if (!(discriminant >= 0)) {
      return new Vec3[0];
    }
    double root = -(uv + Math.copySign(Math.sqrt(discriminant), uv));
    return new Vec3[] {u.times(root).plus(v.times(uu)), u.times(vv).plus(v.times(root))};
  }
}

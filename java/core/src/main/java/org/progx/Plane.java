package org.progx;

import org.progx.internal.result.Decimals;

/**
 * The plane of the points p with {@code normal · p + offset = 0}.
 *
 * @param normal a unit normal. A fit makes its largest component positive, or points it along the
 *     direction given to {@link PlaneClass#normalWithin}.
 * @param offset the signed distance of the origin from the plane, in the data's units
 * @param centroid the centre of the inliers, on the plane
 */
public record Plane(Vector3 normal, double offset, Vector3 centroid) implements Shape3 {
  /** Returns the distance in the data's units, positive on the side that the normal points to. */
  public double signedDistance(double x, double y, double z) {
    return signedDistance(new Vector3(x, y, z));
  }

  /** Returns the distance in the data's units, positive on the side that the normal points to. */
  public double signedDistance(Vector3 point) {
    return normal.dot(point) + offset;
  }

  /** Returns the point of the plane nearest to the given one. */
  public Vector3 project(double x, double y, double z) {
    return project(new Vector3(x, y, z));
  }

  /** Returns the point of the plane nearest to the given one. */
  public Vector3 project(Vector3 point) {
    return point.minus(normal.times(signedDistance(point)));
  }

  @Override
  public double distance(double x, double y, double z) {
    return Math.abs(signedDistance(x, y, z));
  }

  @Override
  public String toString() {
    return "Plane[normal="
        + normal
        + ", offset="
        + Decimals.of(offset)
        + ", centroid="
        + centroid
        + "]";
  }
}

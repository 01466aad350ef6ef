package org.progx;

/**
 * The plane of the points p with {@code normal · p + offset = 0}.
 *
 * @param normal a unit normal
 * @param offset the signed distance of the origin from the plane, in the data's units
 * @param centroid the centre of the inliers, on the plane
 */
public record Plane(Vector3 normal, double offset, Vector3 centroid) implements Shape3 {
  /** Returns the distance in the data's units, positive on the side that the normal points to. */
  public double signedDistance(double x, double y, double z) {
    return normal.dot(new Vector3(x, y, z)) + offset;
  }

  /** Returns the point of the plane nearest to the given one. */
  public Vector3 project(double x, double y, double z) {
    return new Vector3(x, y, z).minus(normal.times(signedDistance(x, y, z)));
  }

  @Override
  public double distance(double x, double y, double z) {
    return Math.abs(signedDistance(x, y, z));
  }
}

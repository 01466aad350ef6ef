package org.progx;

/**
 * The map between two images of one plane.
 *
 * @param matrix takes (x1, y1, 1) to a multiple of (x2, y2, 1). A fit scales it so that its last
 *     entry is 1 or, where that entry is 0, to unit norm.
 */
public record Homography(Matrix3 matrix) implements Model {
  /** Returns where a point of the first image lies in the second. */
  public Vector2 map(double x, double y) {
    Vector3 mapped = matrix.times(new Vector3(x, y, 1));
    return new Vector2(mapped.x() / mapped.z(), mapped.y() / mapped.z());
  }

  /**
   * Returns the map from the second image to the first.
   *
   * @throws ArithmeticException if the matrix is singular
   */
  public Homography inverse() {
    return new Homography(matrix.inverse());
  }

  /**
   * Returns the distance in pixels, in the second image, from a match to the mapped first point.
   */
  public double distance(double x1, double y1, double x2, double y2) {
    return map(x1, y1).minus(new Vector2(x2, y2)).length();
  }
}

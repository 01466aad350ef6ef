package org.progx;

/**
 * The epipolar geometry of one rigid motion between two images.
 *
 * @param matrix F, of rank 2, with (x2, y2, 1) F (x1, y1, 1)ᵀ = 0. A fit scales it to unit norm.
 */
public record Fundamental(Matrix3 matrix) implements Model {
  /**
   * Returns the line of the second image on which the match of a point of the first lies, as (a, b,
   * c) with a x + b y + c = 0.
   */
  public Vector3 epipolarLine(double x, double y) {
    return matrix.times(new Vector3(x, y, 1));
  }

  /** Returns the same geometry with the two images exchanged. */
  public Fundamental transpose() {
    return new Fundamental(matrix.transpose());
  }

  /** Returns the Sampson distance of a match, in pixels. */
  public double distance(double x1, double y1, double x2, double y2) {
    Vector3 second = epipolarLine(x1, y1);
    Vector3 first = transpose().epipolarLine(x2, y2);
    double squaredGradient =
        first.x() * first.x()
            + first.y() * first.y()
            + second.x() * second.x()
            + second.y() * second.y();
    return Math.abs(second.dot(new Vector3(x2, y2, 1))) / Math.sqrt(squaredGradient);
  }
}

package org.progx.internal.models.algebra;

/** A matrix, row by row. It is flat because HotSpot 17 keeps no nested record in registers. */
public record Mat3(
    double xx,
    double xy,
    double xz,
    double yx,
    double yy,
    double yz,
    double zx,
    double zy,
    double zz) {
  public static final Mat3 ZERO = new Mat3(0, 0, 0, 0, 0, 0, 0, 0, 0);

  public static Mat3 ofRows(Vec3 x, Vec3 y, Vec3 z) {
    return new Mat3(x.x(), x.y(), x.z(), y.x(), y.y(), y.z(), z.x(), z.y(), z.z());
  }

  /** From the first nine values. */
  public static Mat3 at(double[] v) {
    return new Mat3(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
  }

  public double[] entries() {
    return new double[] {xx, xy, xz, yx, yy, yz, zx, zy, zz};
  }

  public Vec3 x() {
    return new Vec3(xx, xy, xz);
  }

  public Vec3 y() {
    return new Vec3(yx, yy, yz);
  }

  public Vec3 z() {
    return new Vec3(zx, zy, zz);
  }

  public Mat3 plus(Mat3 b) {
    return ofRows(x().plus(b.x()), y().plus(b.y()), z().plus(b.z()));
  }

  public Mat3 minus(Mat3 b) {
    return ofRows(x().minus(b.x()), y().minus(b.y()), z().minus(b.z()));
  }

  public Mat3 times(double s) {
    return ofRows(x().times(s), y().times(s), z().times(s));
  }

  public Vec3 times(Vec3 v) {
    return new Vec3(x().dot(v), y().dot(v), z().dot(v));
  }

  public Mat3 times(Mat3 b) {
    return ofRows(x().times(b), y().times(b), z().times(b));
  }

  public Mat3 transposed() {
    return new Mat3(xx, yx, zx, xy, yy, zy, xz, yz, zz);
  }

  /** The gradient of the determinant. */
  public Mat3 cofactors() {
    return ofRows(y().cross(z()), z().cross(x()), x().cross(y()));
  }

  public double determinant() {
    return x().dot(y().cross(z()));
  }

  public double trace() {
    return xx + yy + zz;
  }

  public double dot(Mat3 b) {
    return x().dot(b.x()) + y().dot(b.y()) + z().dot(b.z());
  }

  /** Not finite if the matrix is zero. */
  public Mat3 normalized() {
    return times(1 / Math.sqrt(dot(this)));
  }

  public boolean isFinite() {
    return Double.isFinite(dot(this));
  }

  public Vec3 longestRow() {
    Vec3 longer = y().squaredNorm() > x().squaredNorm() ? y() : x();
    return z().squaredNorm() > longer.squaredNorm() ? z() : longer;
  }

  /** Of a matrix of rank 2; of any length and either sign. */
  public Vec3 nullVector() {
    return cofactors().longestRow();
  }
}

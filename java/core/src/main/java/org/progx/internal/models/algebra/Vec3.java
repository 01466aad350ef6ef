package org.progx.internal.models.algebra;

/** A vector of three dimensions. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  public static Vec3 at(double[] values, int offset) {
    return new Vec3(values[offset], values[offset + 1], values[offset + 2]);
  }

  public void write(double[] values, int offset) {
    values[offset] = x;
    values[offset + 1] = y;
    values[offset + 2] = z;
  }

  public Vec3 plus(Vec3 b) {
    return new Vec3(x + b.x, y + b.y, z + b.z);
  }

  public Vec3 minus(Vec3 b) {
    return new Vec3(x - b.x, y - b.y, z - b.z);
  }

  public Vec3 times(double s) {
    return new Vec3(x * s, y * s, z * s);
  }

  /** As a row. */
  public Vec3 times(Mat3 a) {
    return new Vec3(
        a.xx() * x + a.yx() * y + a.zx() * z,
        a.xy() * x + a.yy() * y + a.zy() * z,
        a.xz() * x + a.yz() * y + a.zz() * z);
  }

  public double dot(Vec3 b) {
    return x * b.x + y * b.y + z * b.z;
  }

  public Vec3 cross(Vec3 b) {
    return new Vec3(y * b.z - z * b.y, z * b.x - x * b.z, x * b.y - y * b.x);
  }

  public Mat3 outer(Vec3 b) {
    return Mat3.ofRows(b.times(x), b.times(y), b.times(z));
  }

  public double squaredNorm() {
    return dot(this);
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  /** Not finite if the vector is zero. */
  public Vec3 normalized() {
    return times(1 / norm());
  }

  public boolean isFinite() {
    return Double.isFinite(squaredNorm());
  }

  /** The part of this vector at right angles to a unit axis. */
  public Vec3 across(Vec3 axis) {
    return minus(axis.times(dot(axis)));
  }

  /** Some unit vector at right angles to this unit vector; in the plane z = 0 if this one is. */
  public Vec3 perpendicular() {
    return (Math.abs(z) < 0.5 ? new Vec3(-y, x, 0) : new Vec3(0, -z, y)).normalized();
  }

  /** This vector or its opposite, whichever has its largest component positive. */
  public Vec3 canonical() {
    double leading = Math.abs(y) > Math.abs(x) ? y : x;
    return times((Math.abs(z) > Math.abs(leading) ? z : leading) < 0 ? -1 : 1);
  }
}

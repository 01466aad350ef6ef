package org.progx;

import java.io.Serializable;
import org.progx.internal.result.Decimals;

/**
 * A point or a direction in space, or homogeneous coordinates in the plane.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 * @param z the third coordinate
 */
public record Vector3(double x, double y, double z) implements Serializable {
  /** Returns the sum of this and another vector. */
  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  /** Returns this vector less another. */
  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  /** Returns this vector scaled by a factor. */
  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  /** Returns the dot product. */
  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the right-handed cross product of this and another vector. */
  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the Euclidean length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns the unit vector in this direction; NaNs for the zero vector. */
  public Vector3 normalized() {
    return times(1 / length());
  }

  /** Returns {@code {x, y, z}}. */
  public double[] toArray() {
    return new double[] {x, y, z};
  }

  @Override
  public String toString() {
    return Decimals.tuple(x, y, z);
  }
}

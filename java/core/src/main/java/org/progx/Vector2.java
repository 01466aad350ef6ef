package org.progx;

import java.io.Serializable;
import org.progx.internal.result.Decimals;

/**
 * A point or a direction in the plane.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 */
public record Vector2(double x, double y) implements Serializable {
  /** Returns the sum of this and another vector. */
  public Vector2 plus(Vector2 other) {
    return new Vector2(x + other.x, y + other.y);
  }

  /** Returns this vector less another. */
  public Vector2 minus(Vector2 other) {
    return new Vector2(x - other.x, y - other.y);
  }

  /** Returns this vector scaled by a factor. */
  public Vector2 times(double factor) {
    return new Vector2(x * factor, y * factor);
  }

  /** Returns the dot product. */
  public double dot(Vector2 other) {
    return x * other.x + y * other.y;
  }

  /** Returns the Euclidean length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns the unit vector in this direction; NaNs for the zero vector. */
  public Vector2 normalized() {
    return times(1 / length());
  }

  /** Returns {@code {x, y}}. */
  public double[] toArray() {
    return new double[] {x, y};
  }

  @Override
  public String toString() {
    return Decimals.tuple(x, y);
  }
}

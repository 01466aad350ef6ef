package org.progx.crosscheck.scenes;

import java.util.Random;
import org.progx.Matrix3;
import org.progx.Vector2;
import org.progx.Vector3;

/**
 * Curves and surfaces. Those drawn at random lie apart, in a square or cube of side {@link #SIDE}.
 */
public final class Shapes {
  public static final double SIDE = 10;

  private static final Vector3[] PLACES = {
    new Vector3(2.5, 2.5, 3), new Vector3(7.5, 3, 7), new Vector3(5, 7.5, 4)
  };

  private Shapes() {}

  public static Structure line(Vector2 start, Vector2 end) {
    return random -> start.plus(end.minus(start).times(random.nextDouble())).toArray();
  }

  static Structure line(int k, Random random) {
    return line(
        new Vector2(1, 3 * k + random.nextDouble(1, 3)),
        new Vector2(9, 3 * k + random.nextDouble(1, 3)));
  }

  public static Structure circle(Vector2 center, double radius) {
    return random -> center.plus(heading(random).times(radius)).toArray();
  }

  static Structure circle(int k, Random random) {
    return circle(new Vector2(PLACES[k].x(), PLACES[k].y()), random.nextDouble(1.2, 2));
  }

  /** A square patch. */
  public static Structure plane(Vector3 center, Vector3 normal, double side) {
    Matrix3 frame = frameAbout(normal);
    return random -> {
      Vector3 local = new Vector3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, 0);
      return center.plus(frame.times(local.times(side))).toArray();
    };
  }

  static Structure plane(int k, Random random) {
    return plane(PLACES[k], direction(random), 3.5);
  }

  public static Structure sphere(Vector3 center, double radius) {
    return random -> center.plus(direction(random).times(radius)).toArray();
  }

  static Structure sphere(int k, Random random) {
    return sphere(PLACES[k], random.nextDouble(1, 1.8));
  }

  public static Structure cylinder(Vector3 center, Vector3 axis, double radius, double length) {
    Matrix3 frame = frameAbout(axis);
    return random -> {
      Vector2 rim = heading(random).times(radius);
      Vector3 local = new Vector3(rim.x(), rim.y(), length * (random.nextDouble() - 0.5));
      return center.plus(frame.times(local)).toArray();
    };
  }

  static Structure cylinder(int k, Random random) {
    return cylinder(PLACES[k], direction(random), random.nextDouble(0.5, 0.9), 3.5);
  }

  public static Vector3 direction(Random random) {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalized();
  }

  static Vector2 heading(Random random) {
    return new Vector2(random.nextGaussian(), random.nextGaussian()).normalized();
  }

  public static Matrix3 rotation(Vector3 axis, double radians) {
    Matrix3 frame = frameAbout(axis);
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    return frame.times(Matrix3.of(cos, -sin, 0, sin, cos, 0, 0, 0, 1)).times(frame.transpose());
  }

  /** A rotation that takes +z to the axis. */
  private static Matrix3 frameAbout(Vector3 axis) {
    Vector3 z = axis.normalized();
    Vector3 x =
        (Math.abs(z.y()) < 0.9 ? new Vector3(0, 1, 0) : new Vector3(1, 0, 0)).cross(z).normalized();
    return new Matrix3(x, z.cross(x), z).transpose();
  }
}

package org.progx;

import java.io.Serializable;

/**
 * A pinhole camera without distortion. It looks along +z, with x to the right and y down.
 *
 * @param fx the horizontal focal length, in pixels
 * @param fy the vertical focal length, in pixels
 * @param cx the x of the principal point, in pixels
 * @param cy the y of the principal point, in pixels
 */
public record Intrinsics(double fx, double fy, double cx, double cy) implements Serializable {
  /** Checks that the focal lengths are positive and that everything is finite. */
  public Intrinsics {
    Require.positive("fx", fx);
    Require.positive("fy", fy);
    Require.finite("cx", cx);
    Require.finite("cy", cy);
  }

  /** Returns the pixel at which a point in the camera's frame appears. */
  public Vector2 project(Vector3 point) {
    return new Vector2(fx * point.x() / point.z() + cx, fy * point.y() / point.z() + cy);
  }

  /** Returns the calibration matrix K. */
  public Matrix3 matrix() {
    return Matrix3.of(fx, 0, cx, 0, fy, cy, 0, 0, 1);
  }
}

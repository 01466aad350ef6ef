package org.progx.plot;

import org.progx.Vector3;

/** A perspective view of a cloud's centre. The script of the HTML page projects in the same way. */
final class Camera {
  /** From the eye to the centre, in radii of the cloud. Nearer distorts; further looks flat. */
  static final double DISTANCE = 3;

  private final Cloud cloud;
  private final Vector3 right;
  private final Vector3 up;
  private final Vector3 front;
  private final double sine;
  private final double cosine;

  /** The two directions are not parallel. */
  Camera(Cloud cloud, Vector3 toEye, Vector3 up) {
    this.cloud = cloud;
    this.up = up.normalized();
    right = up.cross(toEye).normalized();
    front = right.cross(this.up);
    sine = toEye.normalized().dot(this.up);
    cosine = toEye.normalized().dot(front);
  }

  /** Radians by which the eye is above the horizon. */
  double elevation() {
    return Math.atan2(sine, cosine);
  }

  /** The unit direction to a light above the viewer's left shoulder. */
  Vector3 light() {
    return right.times(-0.45).plus(up.times(0.7)).plus(front.times(0.65)).normalized();
  }

  /** In radii from the centre: to the right, up, and level towards the eye. */
  Vector3 upright(Vector3 point) {
    Vector3 offset = point.minus(cloud.center()).times(1 / cloud.radius());
    return new Vector3(offset.dot(right), offset.dot(up), offset.dot(front));
  }

  /** In radii: to the right and down in the picture, and the depth from the eye. */
  Vector3 project(Vector3 point) {
    Vector3 p = upright(point);
    double depth = DISTANCE - (p.y() * sine + p.z() * cosine);
    double height = p.y() * cosine - p.z() * sine;
    return new Vector3(p.x() * DISTANCE / depth, -height * DISTANCE / depth, depth);
  }
}

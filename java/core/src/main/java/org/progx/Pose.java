package org.progx;

/**
 * The pose of an object: its point p lies at {@code rotation · p + translation} in the camera's
 * frame.
 *
 * @param rotation a rotation matrix
 * @param translation the object's origin in the camera's frame, in the object's units
 */
public record Pose(Matrix3 rotation, Vector3 translation) implements Model {
  /** Returns a point of the object in the camera's frame, ready for {@link Intrinsics#project}. */
  public Vector3 transform(Vector3 point) {
    return rotation.times(point).plus(translation);
  }

  /** Returns the pose of the camera in the object's frame. */
  public Pose inverse() {
    Matrix3 back = rotation.transpose();
    return new Pose(back, back.times(translation).times(-1));
  }
}

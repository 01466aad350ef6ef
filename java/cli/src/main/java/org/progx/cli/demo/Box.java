package org.progx.cli.demo;

import java.util.List;
import org.progx.Vector3;

/** A box on the ground, with the middle of its base at (x, y), turned left about z. */
record Box(double x, double y, double degrees, Vector3 size) {
  /** The four sides and the top, facing out. */
  List<Face> faces() {
    Vector3 length = turned(new Vector3(size.x(), 0, 0));
    Vector3 width = turned(new Vector3(0, size.y(), 0));
    Vector3 height = new Vector3(0, 0, size.z());
    Vector3 near = new Vector3(x, y, 0).minus(length.plus(width).times(0.5));
    return List.of(
        new Face(near, length, height),
        new Face(near.plus(length), width, height),
        new Face(near.plus(length).plus(width), length.times(-1), height),
        new Face(near.plus(width), width.times(-1), height),
        new Face(near.plus(height), length, width));
  }

  /** A random point of the surface, in the box's own frame. */
  Vector3 sample(Sketch sketch) {
    return sketch.anyOf(new Box(0, 0, 0, size).faces()).at(sketch.fraction(), sketch.fraction());
  }

  /** Where a point of the box's own frame is. */
  Vector3 place(Vector3 own) {
    return turned(own).plus(new Vector3(x, y, 0));
  }

  /** After driving forward along an arc. */
  Box driven(double distance, double turnDegrees) {
    Vector3 step =
        new Box(0, 0, degrees + turnDegrees / 2, size).turned(new Vector3(distance, 0, 0));
    return new Box(x + step.x(), y + step.y(), degrees + turnDegrees, size);
  }

  private Vector3 turned(Vector3 vector) {
    double cosine = StrictMath.cos(Math.toRadians(degrees));
    double sine = StrictMath.sin(Math.toRadians(degrees));
    return new Vector3(
        cosine * vector.x() - sine * vector.y(),
        sine * vector.x() + cosine * vector.y(),
        vector.z());
  }
}

package org.progx.plot;

import java.util.ArrayList;
import java.util.List;
import org.progx.Cylinder;
import org.progx.Plane;
import org.progx.Sphere;
import org.progx.Vector3;

/** The points of a scene in space that lie within its frame, and the ball around that frame. */
final class Cloud {
  /** Brightness of a surface that the light only grazes. Darker, and colours are hard to name. */
  private static final double AMBIENT = 0.62;

  private final Scene scene;
  private final List<List<Vector3>> points = new ArrayList<>();
  private final Vector3 center;
  private final double radius;

  Cloud(Scene scene) {
    this.scene = scene;
    Range x = scene.range(0);
    Range y = scene.range(1);
    Range z = scene.range(2);
    center = new Vector3(x.middle(), y.middle(), z.middle());
    radius = new Vector3(x.length(), y.length(), z.length()).length() / 2;
    for (int label = 0; label <= scene.instanceCount(); label++) {
      points.add(scene.vectors(label, 0).stream().filter(this::isFramed).toList());
    }
  }

  Scene scene() {
    return scene;
  }

  int instanceCount() {
    return scene.instanceCount();
  }

  Object model(int label) {
    return scene.model(label);
  }

  List<Vector3> points(int label) {
    return points.get(label);
  }

  /** None for the outliers, or for an instance that is too small to be outlined. */
  List<Wireframe.Edge> wireframe(int label) {
    return label == 0 || label > scene.outlinedCount()
        ? List.of()
        : Wireframe.around(scene.instance(label), points(label));
  }

  Vector3 center() {
    return center;
  }

  double radius() {
    return radius;
  }

  /** From 0 to 1: how the fitted surface at a point faces a unit direction, on either side. */
  double brightness(int label, Vector3 point, Vector3 light) {
    Vector3 normal = label == 0 ? light : normal(model(label), point, light);
    double facing = Math.abs(normal.dot(light)) / normal.length();
    return AMBIENT + (1 - AMBIENT) * (facing <= 1 ? facing : 1);
  }

  private static Vector3 normal(Object model, Vector3 point, Vector3 otherwise) {
    if (model instanceof Plane plane) {
      return plane.normal();
    }
    if (model instanceof Sphere sphere) {
      return point.minus(sphere.center());
    }
    if (model instanceof Cylinder cylinder) {
      Vector3 along = cylinder.end().minus(cylinder.start());
      Vector3 offset = point.minus(cylinder.start());
      return offset.minus(along.times(offset.dot(along) / along.dot(along)));
    }
    return otherwise;
  }

  /** The slack keeps the corners of the frame in, whatever the rounding. */
  private boolean isFramed(Vector3 point) {
    return point.minus(center).length() <= 1.001 * radius;
  }
}

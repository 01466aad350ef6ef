package org.progx.internal.result;

import java.util.Arrays;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Fundamental;
import org.progx.Homography;
import org.progx.Line;
import org.progx.Matrix3;
import org.progx.Model;
import org.progx.Motion;
import org.progx.Plane;
import org.progx.Pose;
import org.progx.Sphere;
import org.progx.VanishingPoint;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.internal.engine.ModelType;

/** A model as the flat numbers that {@code progx.h} lays out. */
@SuppressWarnings("ArrayRecordComponent") // Handed over, never shared or compared.
record Parameters(ModelType type, double[] values) {
  static Parameters of(Model model) {
    if (model instanceof Line line) {
      return join(ModelType.LINE, line.start().toArray(), line.end().toArray());
    } else if (model instanceof Circle circle) {
      return join(ModelType.CIRCLE, circle.center().toArray(), one(circle.radius()));
    } else if (model instanceof Plane plane) {
      return join(
          ModelType.PLANE,
          plane.normal().toArray(),
          one(plane.offset()),
          plane.centroid().toArray());
    } else if (model instanceof Sphere sphere) {
      return join(ModelType.SPHERE, sphere.center().toArray(), one(sphere.radius()));
    } else if (model instanceof Cylinder cylinder) {
      return join(
          ModelType.CYLINDER,
          cylinder.start().toArray(),
          cylinder.end().toArray(),
          one(cylinder.radius()));
    } else if (model instanceof Homography homography) {
      return join(ModelType.HOMOGRAPHY, homography.matrix().toArray());
    } else if (model instanceof Fundamental fundamental) {
      return join(ModelType.FUNDAMENTAL, fundamental.matrix().toArray());
    } else if (model instanceof Motion motion) {
      return join(ModelType.MOTION, motion.mean(), flatten(motion.basis()));
    } else if (model instanceof VanishingPoint vanishing) {
      return join(ModelType.VANISHING_POINT, vanishing.point().toArray());
    }
    Pose pose = (Pose) model;
    return join(ModelType.POSE, pose.rotation().toArray(), pose.translation().toArray());
  }

  /** The dimension is that of an input row, which is the length of a motion's tracks. */
  Model toModel(int dimension) {
    return switch (type) {
      case LINE -> new Line(vector2(0), vector2(2));
      case CIRCLE -> new Circle(vector2(0), values[2]);
      case PLANE -> new Plane(vector3(0), values[3], vector3(4));
      case SPHERE -> new Sphere(vector3(0), values[3]);
      case CYLINDER -> new Cylinder(vector3(0), vector3(3), values[6]);
      case HOMOGRAPHY -> new Homography(matrix());
      case FUNDAMENTAL -> new Fundamental(matrix());
      case MOTION -> motion(dimension);
      case VANISHING_POINT -> new VanishingPoint(vector3(0));
      case POSE -> new Pose(matrix(), vector3(9));
      case CUSTOM -> throw new IllegalStateException("a custom model has no flat parameters");
    };
  }

  private Vector2 vector2(int first) {
    return new Vector2(values[first], values[first + 1]);
  }

  private Vector3 vector3(int first) {
    return new Vector3(values[first], values[first + 1], values[first + 2]);
  }

  private Matrix3 matrix() {
    return new Matrix3(vector3(0), vector3(3), vector3(6));
  }

  private Motion motion(int length) {
    double[][] basis = new double[values.length / length - 1][];
    Arrays.setAll(basis, k -> Arrays.copyOfRange(values, (k + 1) * length, (k + 2) * length));
    return new Motion(Arrays.copyOf(values, length), basis);
  }

  private static Parameters join(ModelType type, double[]... parts) {
    return new Parameters(type, flatten(parts));
  }

  private static double[] flatten(double[][] parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[] one(double value) {
    return new double[] {value};
  }
}

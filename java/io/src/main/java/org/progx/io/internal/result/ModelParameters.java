package org.progx.io.internal.result;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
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

/** A model as its record's components by name, with vectors as arrays and matrices as rows. */
public final class ModelParameters {
  private ModelParameters() {}

  /** Each value is a {@code Double}, a {@code double[]} or a {@code double[][]}. */
  public static Map<String, Object> of(Model model) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (RecordComponent component : model.getClass().getRecordComponents()) {
      try {
        parameters.put(component.getName(), plain(component.getAccessor().invoke(model)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("a model is a public record", e);
      }
    }
    return parameters;
  }

  static Model toModel(String type, JsonObject p) {
    return switch (type) {
      case "line" -> new Line(vector2(p, "start"), vector2(p, "end"));
      case "circle" -> new Circle(vector2(p, "center"), p.number("radius"));
      case "plane" -> new Plane(vector3(p, "normal"), p.number("offset"), vector3(p, "centroid"));
      case "sphere" -> new Sphere(vector3(p, "center"), p.number("radius"));
      case "cylinder" -> new Cylinder(vector3(p, "start"), vector3(p, "end"), p.number("radius"));
      case "homography" -> new Homography(matrix(p, "matrix"));
      case "fundamental" -> new Fundamental(matrix(p, "matrix"));
      case "motion" -> new Motion(p.numbers("mean"), p.rows("basis"));
      case "vanishing-point" -> new VanishingPoint(vector3(p, "point"));
      case "pose" -> new Pose(matrix(p, "rotation"), vector3(p, "translation"));
      default -> throw new IllegalArgumentException("unknown instance type '" + type + "'");
    };
  }

  private static Object plain(Object value) {
    if (value instanceof Matrix3 m) {
      return new double[][] {m.row0().toArray(), m.row1().toArray(), m.row2().toArray()};
    }
    if (value instanceof Vector3 vector) {
      return vector.toArray();
    }
    return value instanceof Vector2 vector ? vector.toArray() : value;
  }

  private static Vector2 vector2(JsonObject parameters, String name) {
    double[] v = parameters.numbers(name, 2);
    return new Vector2(v[0], v[1]);
  }

  private static Vector3 vector3(JsonObject parameters, String name) {
    double[] v = parameters.numbers(name, 3);
    return new Vector3(v[0], v[1], v[2]);
  }

  private static Matrix3 matrix(JsonObject parameters, String name) {
    return Matrix3.of(
        Arrays.stream(parameters.rows(name)).flatMapToDouble(Arrays::stream).toArray());
  }
}

package org.progx.io.internal.result;

import java.util.Arrays;
import java.util.Map;
import org.progx.GeometricModel;
import org.progx.Matrix3;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.internal.models.ModelType;
import org.progx.internal.models.Parameters;

/** A model as its class's name and its parameters by name, with matrices as rows. */
public final class ModelParameters {
  private ModelParameters() {}

  public static String typeOf(GeometricModel model) {
    return described(model).keyword();
  }

  /** Each value is a {@code Double}, a {@code double[]} or a {@code double[][]}. */
  public static Map<String, Object> of(GeometricModel model) {
    return described(model).parameters().byName(model);
  }

  static GeometricModel toModel(String type, JsonObject parameters) {
    return Arrays.stream(ModelType.values())
        .filter(known -> known.keyword().equals(type))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException("unknown instance type '" + type + "'"))
        .parameters()
        .read((name, kind) -> value(parameters, name, kind));
  }

  private static ModelType described(GeometricModel model) {
    return ModelType.of(model)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "a model must be of a built-in class, but is a " + model.getClass().getName()));
  }

  private static Object value(JsonObject parameters, String name, Parameters.Kind kind) {
    return switch (kind) {
      case NUMBER -> parameters.number(name);
      case VECTOR2 -> vector2(parameters.numbers(name, 2));
      case VECTOR3 -> vector3(parameters.numbers(name, 3));
      case MATRIX3 ->
          Matrix3.of(
              Arrays.stream(parameters.rows(name)).flatMapToDouble(Arrays::stream).toArray());
      case TRACK -> parameters.numbers(name);
      case TRACKS -> parameters.rows(name);
    };
  }

  private static Vector2 vector2(double[] v) {
    return new Vector2(v[0], v[1]);
  }

  private static Vector3 vector3(double[] v) {
    return new Vector3(v[0], v[1], v[2]);
  }
}

package org.progx.internal.models;

import org.progx.GeometricModel;
import org.progx.Vector3;

/** A kind of bound. A class that accepts it has its method, and the class's record its accessor. */
public enum Bound {
  RADIUS("radiusBetween", "radius"),
  NORMAL("normalWithin", "normal"),
  AXIS("axisWithin", "axis");

  private final String method;
  private final String accessor;

  Bound(String method, String accessor) {
    this.method = method;
    this.accessor = accessor;
  }

  /** Calls the method: with the least and greatest radius, or with a direction and degrees. */
  public org.progx.ModelClass<?, ?> applyTo(
      org.progx.ModelClass<?, ?> modelClass, Object first, double second) {
    Class<?> type = first instanceof Double ? double.class : first.getClass();
    return Reflection.call(
        () ->
            (org.progx.ModelClass<?, ?>)
                modelClass
                    .getClass()
                    .getMethod(method, type, double.class)
                    .invoke(modelClass, first, second));
  }

  /** How far a model lies outside this bound of a spec; 0 inside it. */
  public double excess(ModelSpec spec, GeometricModel model) {
    Object value = Reflection.call(() -> model.getClass().getMethod(accessor).invoke(model));
    return switch (this) {
      case RADIUS -> radiusExcess(spec, (Double) value);
      case NORMAL, AXIS -> angleExcess(spec, (Vector3) value);
    };
  }

  private static double radiusExcess(ModelSpec spec, double radius) {
    return Math.max(0, Math.max(spec.minRadius() / radius, radius / spec.maxRadius()) - 1);
  }

  private static double angleExcess(ModelSpec spec, Vector3 unit) {
    double shortfall = Math.cos(spec.maxAngle()) - Math.abs(unit.dot(spec.direction()));
    return spec.boundsDirection() && shortfall > 0 ? shortfall : 0;
  }
}

package org.progx.internal.models;

import java.util.Arrays;
import org.progx.Instance;
import org.progx.Vector3;

/** A kind of bound. A class that accepts it has its method. */
public enum Bound {
  RADIUS("radiusBetween"),
  NORMAL("normalWithin"),
  AXIS("axisWithin"),
  COVERAGE("minCoverage");

  private final String method;

  Bound(String method) {
    this.method = method;
  }

  /** Calls the method: with the least and greatest radius, a direction and degrees, or a share. */
  public org.progx.ModelClass<?, ?> applyTo(
      org.progx.ModelClass<?, ?> modelClass, Object... arguments) {
    Class<?>[] types =
        Arrays.stream(arguments)
            .map(each -> each instanceof Double ? double.class : each.getClass())
            .toArray(Class<?>[]::new);
    return Reflection.call(
        () ->
            (org.progx.ModelClass<?, ?>)
                modelClass.getClass().getMethod(method, types).invoke(modelClass, arguments));
  }

  /** How far an instance lies outside this bound of a spec; 0 inside it. */
  public double excess(ModelSpec spec, Instance<?> instance) {
    return switch (this) {
      case RADIUS -> radiusExcess(spec, (Double) part(instance.model(), "radius"));
      case NORMAL -> angleExcess(spec, (Vector3) part(instance.model(), "normal"));
      case AXIS -> angleExcess(spec, (Vector3) part(instance.model(), "axis"));
      case COVERAGE -> Math.max(0, spec.minCoverage() - instance.coverage().orElse(1));
    };
  }

  private static Object part(Object model, String accessor) {
    return Reflection.call(() -> model.getClass().getMethod(accessor).invoke(model));
  }

  private static double radiusExcess(ModelSpec spec, double radius) {
    return Math.max(0, Math.max(spec.minRadius() / radius, radius / spec.maxRadius()) - 1);
  }

  private static double angleExcess(ModelSpec spec, Vector3 unit) {
    double shortfall = Math.cos(spec.maxAngle()) - Math.abs(unit.dot(spec.direction()));
    return spec.boundsDirection() && shortfall > 0 ? shortfall : 0;
  }
}

package org.progx.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Estimator;
import org.progx.Model;
import org.progx.Motion;
import org.progx.Plane;
import org.progx.Sphere;
import org.progx.Vector3;
import org.progx.internal.engine.Instance;
import org.progx.internal.engine.ModelSpec;

/**
 * Hands the instances of an earlier result to an engine, each under the class that suits it best.
 */
public final class StartingInstances {
  private static final double UNSUITED = Double.POSITIVE_INFINITY;

  private StartingInstances() {}

  public static List<Instance> of(
      List<? extends org.progx.Instance<?>> previous, List<ModelSpec> specs, int dimension) {
    List<Instance> start = new ArrayList<>();
    for (org.progx.Instance<?> instance : previous) {
      start.add(convert((StoredInstance<?>) instance, specs, dimension));
    }
    return start;
  }

  private static Instance convert(
      StoredInstance<?> previous, List<ModelSpec> specs, int dimension) {
    Estimator<?, ?> estimator = previous.estimator();
    if (estimator != null) {
      int spec = best(previous, specs, candidate -> mismatch(candidate, estimator));
      return new Instance(
          spec, new double[0], previous.noise(), previous.support(), 0, previous.model());
    }
    Model model = (Model) previous.model();
    if (model instanceof Motion motion && 2 * motion.frames() != dimension) {
      throw new IllegalArgumentException(
          "tracks must have the "
              + motion.frames()
              + " frames of the previous result, but have "
              + dimension / 2);
    }
    Parameters parameters = Parameters.of(model);
    int spec =
        best(
            previous,
            specs,
            candidate ->
                candidate.type() == parameters.type() ? excess(candidate, model) : UNSUITED);
    return new Instance(spec, parameters.values(), previous.noise(), previous.support(), 0);
  }

  private static int best(
      StoredInstance<?> previous, List<ModelSpec> specs, ToDoubleFunction<ModelSpec> misfit) {
    int best = -1;
    double least = UNSUITED;
    for (int i = 0; i < specs.size(); i++) {
      double own = misfit.applyAsDouble(specs.get(i));
      if (own < least) {
        least = own;
        best = i;
      }
    }
    if (best < 0) {
      throw new IllegalArgumentException(
          "previous instances must be of the classes "
              + specs
              + ", but one is "
              + previous.model());
    }
    return best;
  }

  /** An estimator without equals() differs from its own copy, so its Java class is enough. */
  private static double mismatch(ModelSpec spec, Estimator<?, ?> estimator) {
    Estimator<?, ?> own = spec.estimator();
    if (own == null || own.getClass() != estimator.getClass()) {
      return UNSUITED;
    }
    return own.equals(estimator) ? 0 : 1;
  }

  /** How far a model lies outside the bounds; 0 inside them. */
  private static double excess(ModelSpec spec, Model model) {
    if (model instanceof Circle circle) {
      return radiusExcess(spec, circle.radius());
    } else if (model instanceof Sphere sphere) {
      return radiusExcess(spec, sphere.radius());
    } else if (model instanceof Plane plane) {
      return angleExcess(spec, plane.normal());
    } else if (model instanceof Cylinder cylinder) {
      return radiusExcess(spec, cylinder.radius()) + angleExcess(spec, cylinder.axis());
    }
    return 0;
  }

  private static double radiusExcess(ModelSpec spec, double radius) {
    return Math.max(0, Math.max(spec.minRadius() / radius, radius / spec.maxRadius()) - 1);
  }

  private static double angleExcess(ModelSpec spec, Vector3 unit) {
    double shortfall = Math.cos(spec.maxAngle()) - Math.abs(unit.dot(spec.direction()));
    return spec.boundsDirection() && shortfall > 0 ? shortfall : 0;
  }
}

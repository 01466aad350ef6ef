package org.progx.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.progx.Estimator;
import org.progx.GeometricModel;
import org.progx.internal.engine.Instance;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;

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
    GeometricModel model = (GeometricModel) previous.model();
    ModelType type = ModelType.of(model).orElseThrow();
    double[] parameters = type.parameters().toNumbers(model, dimension);
    int spec = best(previous, specs, own -> own.type() == type ? excess(own, previous) : UNSUITED);
    return new Instance(spec, parameters, previous.noise(), previous.support(), 0);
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

  /** How far an instance lies outside the bounds; 0 inside them. */
  private static double excess(ModelSpec spec, StoredInstance<?> instance) {
    return spec.builtIn().bounds().stream()
        .mapToDouble(bound -> bound.excess(spec, instance))
        .sum();
  }
}

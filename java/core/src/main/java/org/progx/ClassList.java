package org.progx;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.progx.internal.models.ModelSpec;

/** The classes of one fitter. It repeats the compiler's checks, which raw types get past. */
record ClassList(List<ModelSpec> specs, Class<? extends PointSet> input, boolean hasCustom)
    implements Serializable {
  static ClassList of(ModelClass<?, ?> first, ModelClass<?, ?> second, ModelClass<?, ?>[] more) {
    return of(Stream.concat(Stream.of(first, second), Arrays.stream(more)));
  }

  static ClassList of(Stream<? extends ModelClass<?, ?>> classes) {
    List<ModelSpec> specs = new ArrayList<>();
    Class<? extends PointSet> input = PointSet.class;
    for (ModelClass<?, ?> modelClass : classes.toList()) {
      ModelSpec spec = modelClass.spec;
      if (specs.contains(spec)) {
        throw new IllegalArgumentException(
            "model classes must differ, but " + spec + " is given twice");
      }
      Class<? extends PointSet> own =
          spec.type() == null ? PointSet.class : spec.type().layout().input();
      if (input.isAssignableFrom(own)) {
        input = own;
      } else if (!own.isAssignableFrom(input)) {
        throw new IllegalArgumentException(
            "model classes must take the same input, but "
                + spec
                + " takes "
                + own.getSimpleName()
                + ", not "
                + input.getSimpleName());
      }
      specs.add(spec);
    }
    Require.atLeast("the number of model classes", specs.size(), 1);
    boolean hasCustom = specs.stream().anyMatch(spec -> spec.estimator() != null);
    return new ClassList(List.copyOf(specs), input, hasCustom);
  }

  void checkInput(PointSet points) {
    if (!input.isInstance(points)) {
      throw new IllegalArgumentException(
          "the input of " + this + " must be " + input.getSimpleName() + ", but is " + points);
    }
  }

  @Override
  public String toString() {
    return specs.stream().map(ModelSpec::toString).collect(Collectors.joining(", "));
  }
}

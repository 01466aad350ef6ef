package org.progx.internal.fitting;

import java.util.Collections;
import java.util.List;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.ModelSpec;
import org.progx.internal.engine.ModelType;
import org.progx.internal.engine.Options;
import org.progx.internal.models.Frame;
import org.progx.internal.models.ModelClass;
import org.progx.internal.models.Points;
import org.progx.internal.models.Registry;
import org.progx.internal.models.Registry.Geometry;
import org.progx.internal.models.Tuning;
import org.progx.internal.parallel.Workers;

/** What stays the same throughout a fit, and the means that all its stages share. */
record Problem(
    Input input,
    Options options,
    Tuning tuning,
    List<Tuning> tunings,
    Geometry geometry,
    Workers workers,
    Budget budget) {

  /** The frame is measured on the sampled rows. */
  static Problem of(
      Input input,
      List<ModelSpec> specs,
      Options options,
      int[] sampled,
      Workers workers,
      Budget budget) {
    List<ModelType> types = specs.stream().map(spec -> Registry.likeness(spec, input)).toList();
    // For what all classes share, such as the graph. It does not depend on the order of the specs.
    Tuning shared = Tuning.of(Collections.min(types));
    Geometry geometry =
        Registry.makeGeometry(
            specs, input, Embedding.gather(input, sampled), shared.motionWeight());
    List<Tuning> tunings = types.stream().map(Tuning::of).toList();
    return new Problem(input, options, shared, tunings, geometry, workers, budget);
  }

  int classCount() {
    return tunings.size();
  }

  ModelClass modelClass(int spec) {
    return geometry.classes().get(spec);
  }

  Frame frame() {
    return geometry.frame();
  }

  Tuning tuningOf(int spec) {
    return tunings.get(spec);
  }

  /** Whether a class is the same kind of thing as another, with fewer parameters. */
  boolean isSimpler(int spec, int other) {
    return modelClass(spec).codimension() == modelClass(other).codimension()
        && modelClass(spec).degreesOfFreedom() < modelClass(other).degreesOfFreedom();
  }

  /** The fewest distinct points that do more than determine a model. */
  int leastSupport(int spec) {
    ModelClass modelClass = modelClass(spec);
    int determining = modelClass.degreesOfFreedom() / modelClass.codimension();
    return Math.max(modelClass.sampleSize(), determining) + 1;
  }

  /** Writes the squared residual of every point, and of the padding. */
  void measure(Structure structure, Points points, float[] squared) {
    modelClass(structure.spec())
        .squaredResiduals(structure.model(), points, 0, points.stride(), squared);
  }
}

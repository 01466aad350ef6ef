package org.progx.internal.models;

import java.util.Collections;
import java.util.List;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.ModelSpec;
import org.progx.internal.engine.ModelType;
import org.progx.internal.engine.Options;
import org.progx.internal.models.Registry.Geometry;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Embedding;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.frames.Frame;

/** What stays the same throughout a fit, and the means that all its stages share. */
public record Problem(
    Input input,
    Options options,
    Tuning tuning,
    List<Tuning> tunings,
    Geometry geometry,
    Workers workers,
    Budget budget) {

  /** The frame is measured on the sampled rows. */
  public static Problem of(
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
            specs, input, Embedding.gather(input, sampled), shared.displacementWeight());
    List<Tuning> tunings = types.stream().map(Tuning::of).toList();
    return new Problem(input, options, shared, tunings, geometry, workers, budget);
  }

  public int classCount() {
    return tunings.size();
  }

  public ModelClass modelClass(int spec) {
    return geometry.classes().get(spec);
  }

  public Frame frame() {
    return geometry.frame();
  }

  public Tuning tuningOf(int spec) {
    return tunings.get(spec);
  }

  /** Whether a class is the same kind of thing as another, with fewer parameters. */
  public boolean isSimpler(int spec, int other) {
    return modelClass(spec).codimension() == modelClass(other).codimension()
        && modelClass(spec).degreesOfFreedom() < modelClass(other).degreesOfFreedom();
  }

  /** The fewest distinct points that do more than determine a model. */
  public int leastSupport(int spec) {
    ModelClass modelClass = modelClass(spec);
    int determining = modelClass.degreesOfFreedom() / modelClass.codimension();
    return Math.max(modelClass.sampleSize(), determining) + 1;
  }

  /** Writes the squared residual of every point, and of the padding. */
  public void measure(Structure structure, Points points, float[] squared) {
    modelClass(structure.spec())
        .squaredResiduals(structure.model(), points, 0, points.stride(), squared);
  }
}

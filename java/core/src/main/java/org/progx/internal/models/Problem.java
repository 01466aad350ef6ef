package org.progx.internal.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.Options;
import org.progx.internal.models.Registry.Geometry;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.Embedding;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.RowSample;
import org.progx.internal.scene.Scene;
import org.progx.internal.scene.frames.Frame;

/** What stays the same throughout a fit, and the means that all its stages share. */
public record Problem(
    Input input, Options options, Geometry geometry, Workers workers, Budget budget) {

  /** The frame is measured on the sampled rows. */
  public static Problem of(
      Input input,
      List<ModelSpec> specs,
      Options options,
      int[] sampled,
      Workers workers,
      Budget budget) {
    Input sample = Embedding.gather(input, sampled);
    Geometry geometry = Registry.makeGeometry(specs, input, sample, options.tuning());
    return new Problem(input, options, geometry, workers, budget);
  }

  public int classCount() {
    return geometry.classes().size();
  }

  public ModelClass modelClass(int spec) {
    return geometry.classes().get(spec);
  }

  public Frame frame() {
    return geometry.frame();
  }

  /** For what all classes share, such as the graph. */
  public Tuning tuning() {
    return geometry.sharedTuning();
  }

  public Tuning tuningOf(int spec) {
    return geometry.tunings().get(spec);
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

  /** The fewest points of a scene that an instance of a class may have. */
  public int requiredSupport(Scene scene, int spec) {
    // Where a point stands for many rows, the final count decides; here there is a margin.
    double margin = scene.rowsPerPoint > 1 ? 0.8 : 1;
    double asked = margin * options.minSupport() / scene.rowsPerPoint;
    return Math.max(leastSupport(spec), (int) asked);
  }

  /** Null if the sample has under two points within the frame, or the budget is spent meanwhile. */
  public @Nullable Scene sceneOf(RowSample sample) {
    boolean needsNormals = geometry.classes().stream().anyMatch(ModelClass::needsNormals);
    return Scene.make(input, frame(), sample, needsNormals, workers, budget);
  }

  /** Writes the squared residual of every point, and of the padding. */
  public void measure(Structure structure, Points points, float[] squared) {
    modelClass(structure.spec())
        .squaredResiduals(structure.model(), points, 0, points.stride(), squared);
  }
}

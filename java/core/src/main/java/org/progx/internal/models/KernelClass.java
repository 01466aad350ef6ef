package org.progx.internal.models;

import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Instance;
import org.progx.internal.kernels.ResidualKernel;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;

/** A model class whose residuals come from a kernel. */
public abstract class KernelClass implements ModelClass {
  /** Three points are on a line if their triangle's height is under this share of its length. */
  public static final double LEAST_HEIGHT = 1e-5;

  /** In scene sizes. The squared distance to a model that is farther would not fit a float. */
  public static final double FARTHEST_MODEL = 1e9;

  private final Counts counts;
  private final ResidualKernel kernel;

  /** Here {@code parameters} is the length of a description. */
  public record Counts(int sampleSize, int degreesOfFreedom, int codimension, int parameters) {}

  public KernelClass(Counts counts, ResidualKernel kernel) {
    this.counts = counts;
    this.kernel = kernel;
  }

  /** Whether the triangle with these two sides is as good as a line. */
  protected static boolean isThin(Vec3 a, Vec3 b) {
    return !(a.cross(b).norm() > LEAST_HEIGHT * (a.squaredNorm() + b.squaredNorm()));
  }

  @Override
  public final int sampleSize() {
    return counts.sampleSize;
  }

  @Override
  public final int degreesOfFreedom() {
    return counts.degreesOfFreedom;
  }

  @Override
  public final int codimension() {
    return counts.codimension;
  }

  @Override
  public final void squaredResiduals(
      Model model, Points points, int first, int count, float[] squared) {
    double[] exact = kernelParameters(model.values());
    float[] parameters = new float[exact.length];
    for (int k = 0; k < exact.length; k++) {
      parameters[k] = (float) exact[k];
    }
    kernel.run(parameters, points.columns(), first, count, squared);
  }

  @Override
  public final @Nullable Model restore(Instance instance) {
    return instance.parameters().length == counts.parameters
        ? fromParameters(instance.parameters())
        : null;
  }

  protected abstract @Nullable Model fromParameters(double[] parameters);

  protected double[] kernelParameters(double[] model) {
    return model;
  }
}

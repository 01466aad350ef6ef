package org.progx.internal.models;

import org.jspecify.annotations.Nullable;
import org.progx.internal.kernels.ResidualKernel;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;

/**
 * A class of surfaces in 3D, or of curves in 2D, whose residual is the distance in that space. Its
 * instances can be grown from the neighbourhood of a point.
 */
public abstract class SurfaceClass extends KernelClass {
  public SurfaceClass(Counts counts, ResidualKernel kernel) {
    super(counts, kernel);
  }

  /** The distance of a point from a model, positive on the side of the normal. */
  public abstract double offset(Model model, double x, double y, double z);

  /** The model's unit normal where it is nearest to a point. */
  public abstract Vec3 normal(Model model, Vec3 point);

  /**
   * A model near the best for a subset, made without a sample or an earlier model.
   *
   * @param normals the weighted sum of n n' over the points' estimated normals
   */
  public abstract @Nullable Model fitDirectly(Points points, Subset subset, Mat3 normals);
}

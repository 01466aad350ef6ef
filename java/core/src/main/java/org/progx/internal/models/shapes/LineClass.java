package org.progx.internal.models.shapes;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.SurfaceClass;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Normals;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scatter;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.Normalization;
import org.progx.internal.scene.frames.PointFrame;

/** A model is a unit normal and an offset, with normal.p + offset = 0. */
public final class LineClass extends SurfaceClass {
  private final Normalization space;

  public LineClass(ModelSpec spec, PointFrame frame) {
    super(new Counts(2, 2, 1, 4), LineClass::residuals);
    space = frame.space();
  }

  @Override
  public List<Model> solve(Points points, int[] sample) {
    Vec3 start = points.point(sample[0]);
    Model model = place(start, points.point(sample[1]).minus(start));
    if (model == null) {
      return List.of();
    }
    Vec3 normal = new Vec3(model.values()[0], model.values()[1], 0);
    boolean contradicted =
        Normals.contradictsNormal(points, sample[0], normal)
            || Normals.contradictsNormal(points, sample[1], normal);
    return contradicted ? List.of() : List.of(model);
  }

  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    Scatter scatter = Scatter.of(points, subset);
    Mat3 moments = scatter.moments();
    double halfDifference = (moments.xx() - moments.yy()) / 2;
    double mixed = moments.xy();
    double larger =
        Math.abs(halfDifference) + Math.sqrt(halfDifference * halfDifference + mixed * mixed);
    Vec3 widest = halfDifference > 0 ? new Vec3(larger, mixed, 0) : new Vec3(mixed, larger, 0);
    return place(scatter.centroid(), widest);
  }

  @Override
  public double offset(Model model, double x, double y, double z) {
    Vec3 point = new Vec3(x, y, z);
    return normal(model, point).dot(point) + model.values()[2];
  }

  @Override
  public Vec3 normal(Model model, Vec3 point) {
    return new Vec3(model.values()[0], model.values()[1], 0);
  }

  @Override
  public @Nullable Model fitDirectly(Points points, Subset subset, Mat3 estimated) {
    return refit(points, subset, Model.of());
  }

  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    double[] values = model.values();
    Vec3 foot = new Vec3(values[0], values[1], 0).times(-values[2]);
    Vec3 direction = new Vec3(values[1], -values[0], 0).canonical();
    Scatter.Extent extent = Scatter.extentAlong(direction, points, inliers);
    Vec3 start = space.toCaller(foot.plus(direction.times(extent.low())));
    Vec3 end = space.toCaller(foot.plus(direction.times(extent.high())));
    return new double[] {start.x(), start.y(), end.x(), end.y()};
  }

  @Override
  protected @Nullable Model fromParameters(double[] parameters) {
    Vec3 start = space.toFrame(new Vec3(parameters[0], parameters[1], 0));
    Vec3 end = space.toFrame(new Vec3(parameters[2], parameters[3], 0));
    return place(start, end.minus(start));
  }

  private static @Nullable Model place(Vec3 point, Vec3 direction) {
    Vec3 normal = new Vec3(-direction.y(), direction.x(), 0).normalized();
    double offset = -normal.dot(point);
    return Math.abs(offset) < FARTHEST_MODEL ? Model.of(normal.x(), normal.y(), offset) : null;
  }

  /** Parameters: unit normal, offset. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1];
    float a = p[0], b = p[1], c = p[2];
    for (int i = first; i < first + count; i++) {
      float distance = a * x[i] + b * y[i] + c;
      squared[i] = Math.min(distance * distance, FAR_SQUARED);
    }
  }
}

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
public final class PlaneClass extends SurfaceClass {
  /** Gauss-Newton steps of a normal round the rim of its cone. They cost nothing per point. */
  private static final int RIM_STEPS = 4;

  /** The variance of a plane's points across its length, against that along its normal. */
  private static final double LEAST_BREADTH = 7;

  private final Normalization space;
  private final DirectionBound normals;

  public PlaneClass(ModelSpec spec, PointFrame frame) {
    super(new Counts(3, 3, 1, 7), PlaneClass::residuals);
    space = frame.space();
    normals = new DirectionBound(spec);
  }

  // They keep it from taking one row of a gridded scan, which is exactly flat, for a surface.
  @Override
  public boolean needsNormals() {
    return true;
  }

  @Override
  public List<Model> solve(Points points, int[] sample) {
    Vec3 origin = points.point(sample[0]);
    Vec3 a = points.point(sample[1]).minus(origin);
    Vec3 b = points.point(sample[2]).minus(origin);
    if (isThin(a, b)) {
      return List.of();
    }
    Vec3 normal = a.cross(b).normalized();
    for (int k = 0; k < 3; k++) {
      if (Normals.contradictsNormal(points, sample[k], normal)) {
        return List.of();
      }
    }
    Vec3 centroid = origin.plus(a.plus(b).times(1.0 / 3));
    return Model.listOf(normals.isNear(normal) ? place(centroid, normals.clamp(normal)) : null);
  }

  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    Scatter scatter = Scatter.of(points, subset);
    Mat3 moments = scatter.moments();
    Vec3 normal = Scatter.leastDirection(moments);
    if (normal == null) {
      return null;
    }
    return place(scatter.centroid(), normals.holds(normal) ? normal : bestOnRim(normal, moments));
  }

  // A pole or a bush is about as thick as it is broad, and no plane.
  @Override
  public boolean suits(Points points, int[] members, double sigma) {
    Mat3 moments = Scatter.of(points, members).moments();
    Vec3 normal = Scatter.leastDirection(moments);
    return normal != null
        && LEAST_BREADTH * normal.dot(moments.times(normal)) * moments.trace()
            < moments.cofactors().trace();
  }

  @Override
  public double offset(Model model, double x, double y, double z) {
    Vec3 point = new Vec3(x, y, z);
    return normal(model, point).dot(point) + model.values()[3];
  }

  @Override
  public Vec3 normal(Model model, Vec3 point) {
    return Vec3.at(model.values(), 0);
  }

  @Override
  public @Nullable Model fitDirectly(Points points, Subset subset, Mat3 estimated) {
    return refit(points, subset, Model.of());
  }

  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    Vec3 normal = Vec3.at(model.values(), 0);
    Vec3 sum = Vec3.ZERO;
    for (int i : inliers) {
      sum = sum.plus(points.point(i));
    }
    Vec3 mean = inliers.length == 0 ? sum : sum.times(1.0 / inliers.length);
    Vec3 centroid = space.toCaller(mean.minus(normal.times(normal.dot(mean) + model.values()[3])));
    Vec3 shown = normals.orient(normal);
    return new double[] {
      shown.x(),
      shown.y(),
      shown.z(),
      -shown.dot(centroid),
      centroid.x(),
      centroid.y(),
      centroid.z()
    };
  }

  @Override
  protected @Nullable Model fromParameters(double[] parameters) {
    Vec3 given = Vec3.at(parameters, 0);
    Vec3 normal = given.normalized();
    Vec3 foot = space.toFrame(normal.times(-parameters[3] / given.norm()));
    return normals.holdsButForRounding(normal) ? place(foot, normals.clamp(normal)) : null;
  }

  private static @Nullable Model place(Vec3 point, Vec3 normal) {
    double offset = -normal.dot(point);
    return Math.abs(offset) < FARTHEST_MODEL
        ? Model.of(normal.x(), normal.y(), normal.z(), offset)
        : null;
  }

  private Vec3 bestOnRim(Vec3 freeNormal, Mat3 moments) {
    Vec3 normal = normals.clamp(freeNormal);
    for (int i = 0; i < RIM_STEPS; i++) {
      Vec3 tangent = normals.axis().cross(normal);
      Vec3 pull = moments.times(tangent);
      double stiffness = pull.dot(tangent);
      if (!(stiffness > 0)) {
        break;
      }
      Vec3 moved =
          normals.clamp(normal.minus(tangent.times(pull.dot(normal) / stiffness)).normalized());
      if (!(moved.dot(moments.times(moved)) < normal.dot(moments.times(normal)))) {
        break;
      }
      normal = moved;
    }
    return normal;
  }

  /** Parameters: unit normal, offset. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], z = columns[2];
    float a = p[0], b = p[1], c = p[2], d = p[3];
    for (int i = first; i < first + count; i++) {
      float distance = a * x[i] + b * y[i] + c * z[i] + d;
      squared[i] = Math.min(distance * distance, FAR_SQUARED);
    }
  }
}

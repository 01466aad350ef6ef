package org.progx.internal.models.views;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.ResidualLoops.LEAST_DIVISOR;
import static org.progx.internal.kernels.ResidualLoops.scratch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.progx.Intrinsics;
import org.progx.internal.models.KernelClass;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scatter;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.CorrespondenceFrame;
import org.progx.internal.scene.frames.Normalization;

/** A model is a rotation, row by row, then a translation. They take the object to the camera. */
public final class PoseClass extends KernelClass {
  /** The most by which a given rotation may differ from an exact one, in the Frobenius norm. */
  private static final double ROTATION_TOLERANCE = 1e-2;

  /** An object is flat if less than this share of its variance is across its best plane. */
  private static final double FLATNESS = 0.05;

  private final Normalization object;
  private final double fx;
  private final double fy;
  private final Vec3 principal;

  public PoseClass(ModelSpec spec, CorrespondenceFrame frame) {
    super(new Counts(3, 6, 2, 12), PoseClass::residuals);
    Intrinsics intrinsics = Objects.requireNonNull(spec.intrinsics());
    object = frame.object();
    fx = intrinsics.fx() / frame.unit();
    fy = intrinsics.fy() / frame.unit();
    principal = frame.image().toFrame(new Vec3(intrinsics.cx(), intrinsics.cy(), 0));
  }

  @Override
  public List<Model> solve(Points points, int[] sample) {
    double[] rows = points.rows();
    int a = points.row(sample[0]), b = points.row(sample[1]), c = points.row(sample[2]);
    Mat3 corners = Mat3.ofRows(Vec3.at(rows, a + 2), Vec3.at(rows, b + 2), Vec3.at(rows, c + 2));
    Mat3 rays = Mat3.ofRows(rayOf(rows, a), rayOf(rows, b), rayOf(rows, c));
    if (isThin(corners.y().minus(corners.x()), corners.z().minus(corners.x()))
        || isThin(rays.y().minus(rays.x()), rays.z().minus(rays.x()))) {
      return List.of();
    }
    Mat3 objectAxes = axesOf(corners);
    List<Model> models = new ArrayList<>(4);
    for (Vec3 depth : ThreePoint.solve(rays, corners)) {
      Mat3 seen =
          Mat3.ofRows(
              rays.x().times(depth.x()), rays.y().times(depth.y()), rays.z().times(depth.z()));
      Mat3 rotation = axesOf(seen).transposed().times(objectAxes);
      Model model = place(rotation, seen.x().minus(rotation.times(corners.x())));
      if (model != null) {
        models.add(model);
      }
    }
    return models;
  }

  /** The parameters are a turn about the object's centre and a shift, both in the camera's axes. */
  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    Mat3 rotation = Mat3.at(model.values());
    Vec3 translation = Vec3.at(model.values(), 9);
    double[] rows = points.rows();
    NormalEquations equations = new NormalEquations(6);
    for (int k = 0; k < subset.count(); k++) {
      int row = points.row(subset.indices()[k]);
      Vec3 arm = rotation.times(Vec3.at(rows, row + 2));
      Vec3 seen = arm.plus(translation);
      if (seen.z() > 0) {
        double inverse = 1 / seen.z();
        double x = seen.x() * inverse;
        double y = seen.y() * inverse;
        Vec3 across = new Vec3(1, 0, -x).times(fx * inverse);
        Vec3 down = new Vec3(0, 1, -y).times(fy * inverse);
        equations.add(
            arm.cross(across), across, fx * x + principal.x() - rows[row], subset.weights()[k]);
        equations.add(
            arm.cross(down), down, fy * y + principal.y() - rows[row + 1], subset.weights()[k]);
      }
    }
    if (subset.count() < sampleSize() || !equations.factor()) {
      return null;
    }
    double[] change = equations.step();
    return place(
        rotationBy(Vec3.at(change, 0)).times(rotation), translation.plus(Vec3.at(change, 3)));
  }

  /** From afar, a flat object looks the same when tilted the other way about the line of sight. */
  @Override
  public @Nullable Model ambiguousTwin(Points points, Subset subset, Model model) {
    Scatter scatter = new Scatter(Vec3.ZERO);
    for (int k = 0; k < subset.count(); k++) {
      scatter.add(Vec3.at(points.rows(), points.row(subset.indices()[k]) + 2), subset.weights()[k]);
    }
    Mat3 moments = scatter.moments();
    Vec3 normal = Scatter.leastDirection(moments);
    if (normal == null || normal.dot(moments.times(normal)) > FLATNESS * moments.trace()) {
      return null;
    }
    Mat3 rotation = Mat3.at(model.values());
    Vec3 seen = rotation.times(scatter.centroid()).plus(Vec3.at(model.values(), 9));
    Mat3 tilted = reflectionAlong(seen.normalized()).times(rotation).times(reflectionAlong(normal));
    return place(tilted, seen.minus(tilted.times(scatter.centroid())));
  }

  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    double[] parameters = model.values().clone();
    Vec3.at(parameters, 9)
        .times(object.unit())
        .minus(Mat3.at(parameters).times(object.center()))
        .write(parameters, 9);
    return parameters;
  }

  @Override
  protected @Nullable Model fromParameters(double[] parameters) {
    Mat3 given = Mat3.at(parameters);
    Mat3 rotation = axesOf(given.x(), given.y());
    Mat3 error = given.minus(rotation);
    Vec3 translation =
        Vec3.at(parameters, 9).plus(given.times(object.center())).times(1 / object.unit());
    return error.dot(error) < ROTATION_TOLERANCE * ROTATION_TOLERANCE
        ? place(rotation, translation)
        : null;
  }

  @Override
  protected double[] kernelParameters(double[] model) {
    Mat3 camera = new Mat3(fx, 0, principal.x(), 0, fy, principal.y(), 0, 0, 1);
    Mat3 m = camera.times(Mat3.at(model));
    Vec3 t = camera.times(Vec3.at(model, 9));
    return new double[] {
      m.xx(), m.xy(), m.xz(), t.x(), m.yx(), m.yy(), m.yz(), t.y(), m.zx(), m.zy(), m.zz(), t.z()
    };
  }

  private static Mat3 reflectionAlong(Vec3 unit) {
    return new Mat3(1, 0, 0, 0, 1, 0, 0, 0, 1).minus(unit.outer(unit).times(2));
  }

  /** The rotation whose first row is along a, and whose second is in the plane of a and b. */
  private static Mat3 axesOf(Vec3 a, Vec3 b) {
    Vec3 x = a.normalized();
    Vec3 z = a.cross(b).normalized();
    return Mat3.ofRows(x, z.cross(x), z);
  }

  private static Mat3 axesOf(Mat3 triangle) {
    return axesOf(triangle.y().minus(triangle.x()), triangle.z().minus(triangle.x()));
  }

  /** Cayley's rotation: by the vector's length about it, to second order, with no trigonometry. */
  private static Mat3 rotationBy(Vec3 turn) {
    Vec3 h = turn.times(0.5);
    double c = (1 - h.squaredNorm()) / 2;
    Mat3 rest = new Mat3(c, -h.z(), h.y(), h.z(), c, -h.x(), -h.y(), h.x(), c);
    return h.outer(h).plus(rest).times(2 / (1 + h.squaredNorm()));
  }

  private static @Nullable Model place(Mat3 rotation, Vec3 translation) {
    if (!rotation.isFinite() || !(translation.norm() < FARTHEST_MODEL)) {
      return null;
    }
    double[] values = Arrays.copyOf(rotation.entries(), 12);
    translation.write(values, 9);
    return Model.of(values);
  }

  private Vec3 rayOf(double[] rows, int row) {
    return new Vec3((rows[row] - principal.x()) / fx, (rows[row + 1] - principal.y()) / fy, 1)
        .normalized();
  }

  /** Parameters: the 3 by 4 projection matrix, row by row. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] u = columns[0], v = columns[1], x = columns[2], y = columns[3], z = columns[4];
    float[] du = scratch(first + count);
    float a = p[0], b = p[1], c = p[2], d = p[3], e = p[4], f = p[5], g = p[6], h = p[7];
    float k = p[8], l = p[9], m = p[10], n = p[11];
    for (int i = first; i < first + count; i++) {
      squared[i] = 1f / Math.max(k * x[i] + l * y[i] + m * z[i] + n, LEAST_DIVISOR);
    }
    for (int i = first; i < first + count; i++) {
      du[i] = (a * x[i] + b * y[i] + c * z[i] + d) * squared[i] - u[i];
    }
    for (int i = first; i < first + count; i++) {
      squared[i] = (e * x[i] + f * y[i] + g * z[i] + h) * squared[i] - v[i];
    }
    for (int i = first; i < first + count; i++) {
      squared[i] = Math.min(du[i] * du[i] + squared[i] * squared[i], FAR_SQUARED);
    }
  }
}

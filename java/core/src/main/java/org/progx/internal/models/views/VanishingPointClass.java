package org.progx.internal.models.views;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.ResidualLoops.LEAST_DIVISOR;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.models.KernelClass;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.Normalization;
import org.progx.internal.scene.frames.SegmentFrame;

/**
 * A model is a homogeneous point of unit length. A row holds a segment's midpoint, then the way
 * from there to one end.
 */
public final class VanishingPointClass extends KernelClass {
  private final Normalization image;

  public VanishingPointClass(ModelSpec spec, SegmentFrame frame) {
    super(new Counts(2, 2, 1, 3), VanishingPointClass::residuals);
    image = frame.image();
  }

  @Override
  public List<Model> solve(Points points, int[] sample) {
    double[] rows = points.rows();
    int first = points.row(sample[0]);
    int second = points.row(sample[1]);
    Vec3 point = lineOf(rows, first).normalized().cross(lineOf(rows, second).normalized());
    boolean usable =
        point.norm() > LEAST_HEIGHT && !spans(rows, first, point) && !spans(rows, second, point);
    return Model.listOf(usable ? place(point) : null);
  }

  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    Vec3 point = Vec3.at(model.values(), 0);
    double[] rows = points.rows();
    NormalEquations equations = new NormalEquations(3);
    for (int k = 0; k < subset.count(); k++) {
      int row = points.row(subset.indices()[k]);
      double dx = point.x() - point.z() * rows[row];
      double dy = point.y() - point.z() * rows[row + 1];
      double squaredLength = dx * dx + dy * dy;
      if (squaredLength > 0) {
        // The residual and its derivatives, all times the length of (dx, dy).
        double inverse = 1 / squaredLength;
        double area = rows[row + 2] * dy - rows[row + 3] * dx;
        double byX = -rows[row + 3] - area * inverse * dx;
        double byY = rows[row + 2] - area * inverse * dy;
        equations.add(
            byX,
            byY,
            -(byX * rows[row] + byY * rows[row + 1]),
            area,
            subset.weights()[k] * inverse);
      }
    }
    equations.hold(NormalEquations.largestEntry(model.values(), 0, 3));
    return equations.factor() ? place(point.plus(Vec3.at(equations.step(), 0))) : null;
  }

  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    Vec3 point = image.toCallerMatrix().times(Vec3.at(model.values(), 0)).normalized().canonical();
    Vec3 shown = point.z() < 0 ? point.times(-1) : point;
    return new double[] {shown.x(), shown.y(), shown.z()};
  }

  @Override
  protected @Nullable Model fromParameters(double[] parameters) {
    return place(image.toFrameMatrix().times(Vec3.at(parameters, 0)));
  }

  private static Vec3 lineOf(double[] rows, int row) {
    return new Vec3(rows[row], rows[row + 1], 1).cross(new Vec3(rows[row + 2], rows[row + 3], 0));
  }

  /** A segment is the image of a finite one, so it stops short of its vanishing point. */
  private static boolean spans(double[] rows, int row, Vec3 point) {
    double dx = point.x() - point.z() * rows[row];
    double dy = point.y() - point.z() * rows[row + 1];
    double squaredHalf = rows[row + 2] * rows[row + 2] + rows[row + 3] * rows[row + 3];
    return dx * dx + dy * dy < point.z() * point.z() * squaredHalf * (1 - LEAST_HEIGHT);
  }

  private static @Nullable Model place(Vec3 point) {
    Vec3 unit = point.normalized();
    return unit.isFinite() ? Model.of(unit.x(), unit.y(), unit.z()) : null;
  }

  /** Parameters: x y w. Columns: a segment's midpoint, then the way from there to one end. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], halfX = columns[2], halfY = columns[3];
    float a = p[0], b = p[1], w = p[2];
    for (int i = first; i < first + count; i++) {
      float dx = a - w * x[i];
      float dy = b - w * y[i];
      float area = halfX[i] * dy - halfY[i] * dx;
      squared[i] = Math.min(area * area / Math.max(dx * dx + dy * dy, LEAST_DIVISOR), FAR_SQUARED);
    }
  }
}

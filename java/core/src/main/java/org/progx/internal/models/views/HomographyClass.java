package org.progx.internal.models.views;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.ResidualLoops.LEAST_DIVISOR;
import static org.progx.internal.kernels.ResidualLoops.scratch;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.algebra.KroneckerSum;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.MatchFrame;

/** The matrix gives the points in front of the second camera a positive third coordinate. */
public final class HomographyClass extends MatrixClass {
  /** h33 counts as zero under this share of the third coordinates of the mapped scene. */
  private static final double LEAST_CORNER = 1e-10;

  /**
   * Four points of one image as a projective basis.
   *
   * @param corners the first three, as rows
   * @param sides the line opposite each corner
   * @param fourth the last point as a combination of the corners, times the area
   * @param area twice that of the corners' triangle, signed
   */
  private record Basis(Mat3 corners, Mat3 sides, Vec3 fourth, double area) {
    static Basis of(Points points, int[] sample, int column) {
      Mat3 corners =
          Mat3.ofRows(
              point(points, sample[0], column),
              point(points, sample[1], column),
              point(points, sample[2], column));
      Mat3 sides = corners.cofactors();
      return new Basis(
          corners,
          sides,
          sides.times(point(points, sample[3], column)),
          sides.x().dot(corners.x()));
    }

    boolean hasThreeOnALine() {
      double least =
          LEAST_HEIGHT
              * (corners.y().minus(corners.x()).squaredNorm()
                  + corners.z().minus(corners.x()).squaredNorm());
      return !(Math.abs(area) > least
          && Math.abs(fourth.x()) > least
          && Math.abs(fourth.y()) > least
          && Math.abs(fourth.z()) > least);
    }
  }

  public HomographyClass(ModelSpec spec, MatchFrame frame) {
    super(new Counts(4, 8, 2, 9), frame, HomographyClass::residuals);
  }

  @Override
  public List<Model> solve(Points points, int[] sample) {
    Basis from = Basis.of(points, sample, 0);
    Basis to = Basis.of(points, sample, 2);
    Vec3 a = from.fourth;
    Vec3 b = to.fourth;
    // All four triangles keep their orientation, or all are mirrored; else a point is behind.
    double mirror = from.area * to.area;
    if (!(a.x() * b.x() * mirror > 0 && a.y() * b.y() * mirror > 0 && a.z() * b.z() * mirror > 0)
        || from.hasThreeOnALine()
        || to.hasThreeOnALine()) {
      return List.of();
    }
    Mat3 scaledSides =
        Mat3.ofRows(
            from.sides.x().times(b.x() / a.x()),
            from.sides.y().times(b.y() / a.y()),
            from.sides.z().times(b.z() / a.z()));
    return Model.listOf(place(to.corners.transposed().times(scaledSides).times(to.area)));
  }

  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    Mat3 h = Mat3.at(model.values());
    NormalEquations equations = transferEquations(points, subset, h);
    equations.hold(NormalEquations.largestEntry(model.values(), 0, 9));
    return subset.count() >= sampleSize() && equations.factor()
        ? place(h.plus(Mat3.at(equations.step())))
        : null;
  }

  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    Mat3 h = second.toCallerMatrix().times(Mat3.at(model.values())).times(first.toFrameMatrix());
    if (Math.abs(h.zz()) > LEAST_CORNER * first.unit()) {
      return Arrays.stream(h.entries()).map(entry -> entry / h.zz()).toArray();
    }
    return canonicalEntries(h);
  }

  @Override
  protected @Nullable Model fromParameters(double[] parameters) {
    Mat3 h =
        second
            .toFrameMatrix()
            .times(Mat3.at(parameters))
            .times(first.toCallerMatrix())
            .normalized();
    // The scene is in front. If the horizon crosses it, the front is the side that is not mirrored.
    boolean horizonCrosses = 2 * Math.abs(h.zz()) < Math.abs(h.zx()) + Math.abs(h.zy());
    double front = horizonCrosses ? h.determinant() : h.zz();
    return h.determinant() != 0 ? place(front < 0 ? h.times(-1) : h) : null;
  }

  private static Vec3 point(Points points, int i, int column) {
    int at = points.row(i) + column;
    return new Vec3(points.rows()[at], points.rows()[at + 1], 1);
  }

  private static NormalEquations transferEquations(Points points, Subset subset, Mat3 h) {
    KroneckerSum sum = new KroneckerSum();
    double[] descent = new double[9];
    for (int k = 0; k < subset.count(); k++) {
      Vec3 point = point(points, subset.indices()[k], 0);
      Vec3 target = point(points, subset.indices()[k], 2);
      Vec3 mapped = h.times(point);
      if (mapped.z() > 0) {
        double inverse = 1 / mapped.z();
        double u = mapped.x() * inverse;
        double v = mapped.y() * inverse;
        double weight = subset.weights()[k] * inverse;
        double du = (target.x() - u) * weight;
        double dv = (target.y() - v) * weight;
        double s = weight * inverse;
        sum.add(s, 0, s, -s * u, -s * v, s * (u * u + v * v), point.x(), point.y());
        Vec3.at(descent, 0).plus(point.times(du)).write(descent, 0);
        Vec3.at(descent, 3).plus(point.times(dv)).write(descent, 3);
        Vec3.at(descent, 6).plus(point.times(-(u * du + v * dv))).write(descent, 6);
      }
    }
    return sum.equations(Mat3.at(descent));
  }

  /** Parameters: the matrix, row by row. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0],
        y = columns[1],
        u = columns[2],
        v = columns[3],
        du = scratch(first + count);
    float a = p[0], b = p[1], c = p[2], d = p[3], e = p[4], f = p[5], g = p[6], h = p[7], k = p[8];
    for (int i = first; i < first + count; i++) {
      squared[i] = 1f / Math.max(g * x[i] + h * y[i] + k, LEAST_DIVISOR);
    }
    for (int i = first; i < first + count; i++) {
      du[i] = (a * x[i] + b * y[i] + c) * squared[i] - u[i];
    }
    for (int i = first; i < first + count; i++) {
      float dv = (d * x[i] + e * y[i] + f) * squared[i] - v[i];
      squared[i] = Math.min(du[i] * du[i] + dv * dv, FAR_SQUARED);
    }
  }
}

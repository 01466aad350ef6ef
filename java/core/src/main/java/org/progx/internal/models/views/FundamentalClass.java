package org.progx.internal.models.views;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.ResidualLoops.LEAST_DIVISOR;
import static org.progx.internal.kernels.ResidualLoops.scratch;

import java.util.ArrayList;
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

/** The matrix has rank 2, and (u, v, 1) F (x, y, 1)' = 0 for a match of (x, y) with (u, v). */
public final class FundamentalClass extends MatrixClass {
  /** Newton steps towards a zero determinant. They cost nothing per point. */
  private static final int RANK_STEPS = 4;

  /** As a share of the diagonal. Exact matches make the moments singular. */
  private static final double DAMPING = 1e-11;

  /**
   * For a matrix of unit norm. It keeps a match at both epipoles from outweighing all the others.
   */
  private static final double LEAST_SLOPE = 1e-8;

  private static final Mat3 IN_IMAGE = new Mat3(1, 0, 0, 0, 1, 0, 0, 0, 0);

  public FundamentalClass(ModelSpec spec, MatchFrame frame) {
    super(new Counts(7, 7, 1, 9), frame, FundamentalClass::residuals);
  }

  @Override
  public List<Model> solve(Points points, int[] sample) {
    List<Model> models = new ArrayList<>(3);
    for (Mat3 matrix : SevenPoint.solve(points, sample)) {
      Model model = place(matrix);
      if (model != null) {
        models.add(model);
      }
    }
    return models;
  }

  /**
   * Minimises the epipolar errors, each over its present slope, among the matrices that keep the
   * mean slope (Taubin, PAMI 1991), then reaches rank 2 at the least cost (Kanatani's optimal
   * correction). From a local start this goes much farther than a Gauss-Newton step.
   */
  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    Mat3 start = Mat3.at(model.values());
    KroneckerSum sum = sampsonMoments(points, subset, start);
    Mat3 gauge = slopeGradient(sum, start);
    NormalEquations equations = sum.equations(gauge);
    equations.damp(DAMPING);
    if (subset.count() <= sampleSize() || !equations.factor()) {
      return null;
    }
    Mat3 best = Mat3.at(equations.step());
    Mat3 unit = best.times(1 / gauge.dot(best));
    Mat3 f = unit;
    for (int i = 0; i < RANK_STEPS; i++) {
      Mat3 gradient = f.cofactors();
      Mat3 free = Mat3.at(equations.solve(gradient.entries()));
      Mat3 cheapest = free.minus(unit.times(gauge.dot(free)));
      double rate = gradient.dot(cheapest);
      if (!(rate > 0)) {
        break;
      }
      f = f.minus(cheapest.times(f.determinant() / rate));
    }
    return place(flattened(f.normalized()));
  }

  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    return canonicalEntries(
        second
            .toFrameMatrix()
            .transposed()
            .times(Mat3.at(model.values()))
            .times(first.toFrameMatrix()));
  }

  @Override
  protected @Nullable Model fromParameters(double[] parameters) {
    Mat3 f =
        second
            .toCallerMatrix()
            .transposed()
            .times(Mat3.at(parameters))
            .times(first.toCallerMatrix());
    return place(flattened(f.normalized()));
  }

  /** The nearest matrix of rank 2, for one that is nearly so. */
  private static Mat3 flattened(Mat3 f) {
    Vec3 epipole = f.nullVector().normalized();
    return f.minus(f.times(epipole).outer(epipole));
  }

  /**
   * A match's slope is the squared gradient of its epipolar error, which divides that error's
   * square to give the Sampson distance.
   */
  private static KroneckerSum sampsonMoments(Points points, Subset subset, Mat3 f) {
    KroneckerSum sum = new KroneckerSum();
    double[] rows = points.rows();
    for (int k = 0; k < subset.count(); k++) {
      int row = points.row(subset.indices()[k]);
      double x = rows[row], y = rows[row + 1], u = rows[row + 2], v = rows[row + 3];
      double a = f.xx() * x + f.xy() * y + f.xz();
      double b = f.yx() * x + f.yy() * y + f.yz();
      double c = f.xx() * u + f.yx() * v + f.zx();
      double d = f.xy() * u + f.yy() * v + f.zy();
      double s = subset.weights()[k] / ((a * a + b * b) + (c * c + d * d) + LEAST_SLOPE);
      sum.add(s * u * u, s * u * v, s * v * v, s * u, s * v, s, x, y);
    }
    return sum;
  }

  /** Half the gradient, by the matrix, of the weighted sum of slopes. */
  private static Mat3 slopeGradient(KroneckerSum sum, Mat3 f) {
    return IN_IMAGE
        .times(f)
        .times(sum.rightMoments())
        .plus(sum.leftMoments().times(f).times(IN_IMAGE));
  }

  /** Parameters: the matrix, row by row. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0],
        y = columns[1],
        u = columns[2],
        v = columns[3],
        slope = scratch(first + count);
    float a = p[0], b = p[1], c = p[2], d = p[3], e = p[4], f = p[5], g = p[6], h = p[7], k = p[8];
    for (int i = first; i < first + count; i++) {
      float byU = a * x[i] + b * y[i] + c;
      slope[i] = byU * byU;
      squared[i] = byU * u[i];
    }
    for (int i = first; i < first + count; i++) {
      float byV = d * x[i] + e * y[i] + f;
      slope[i] += byV * byV;
      squared[i] += byV * v[i];
    }
    for (int i = first; i < first + count; i++) {
      float byX = a * u[i] + d * v[i] + g;
      slope[i] += byX * byX;
    }
    for (int i = first; i < first + count; i++) {
      float byY = b * u[i] + e * v[i] + h;
      slope[i] = Math.max(slope[i] + byY * byY, LEAST_DIVISOR);
    }
    for (int i = first; i < first + count; i++) {
      float error = squared[i] + (g * x[i] + h * y[i] + k);
      squared[i] = Math.min(error * error / slope[i], FAR_SQUARED);
    }
  }
}

package org.progx.internal.models.shapes;

import static org.progx.internal.kernels.ResidualLoops.scratch;

import org.progx.internal.models.Model;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.frames.PointFrame;

/** Circles through three points. */
public final class CircleClass extends BallClass {
  private final double minCoverage;

  public CircleClass(ModelSpec spec, PointFrame frame) {
    super(spec, frame, CircleClass::residuals);
    minCoverage = spec.minCoverage();
  }

  @Override
  public double coverage(Model model, Points points, int[] inliers) {
    Ball ball = Ball.in(model.values());
    CurveCoverage covered = new CurveCoverage();
    for (int i : inliers) {
      Vec3 spoke = points.point(i).minus(ball.center());
      covered.addAround(spoke.x(), spoke.y(), ball.radius());
    }
    return covered.ofLoop();
  }

  @Override
  public double minCoverage() {
    return minCoverage;
  }

  @Override
  Vec3 toCenter(Points points, int[] sample) {
    Vec3 origin = points.point(sample[0]);
    Vec3 a = points.point(sample[1]).minus(origin);
    Vec3 b = points.point(sample[2]).minus(origin);
    Vec3 sum = b.times(a.squaredNorm()).minus(a.times(b.squaredNorm()));
    return new Vec3(sum.y(), -sum.x(), 0).times(0.5 / a.cross(b).z());
  }

  @Override
  protected double[] kernelParameters(double[] model) {
    Vec3 center = Vec3.at(model, 0);
    double radius = model[3];
    Vec3 out = Ball.facingScene(center, new Vec3(1, 0, 0));
    Vec3 side = new Vec3(-out.y(), out.x(), 0);
    return new double[] {
      out.x(), out.y(), -out.dot(center) - radius, side.x(), side.y(), -side.dot(center), radius
    };
  }

  /** Parameters: a tangent and the normal that crosses it at the circle, each as a line; radius. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], outward = scratch(first + count);
    float a = p[0], b = p[1], c = p[2], d = p[3], e = p[4], f = p[5];
    for (int i = first; i < first + count; i++) {
      outward[i] = a * x[i] + b * y[i] + c;
    }
    for (int i = first; i < first + count; i++) {
      float sideways = d * x[i] + e * y[i] + f;
      squared[i] = sideways * sideways;
    }
    Ball.sidewaysToRim(outward, p[6], first, count, squared);
  }
}

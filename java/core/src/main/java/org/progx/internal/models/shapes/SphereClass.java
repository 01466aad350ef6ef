package org.progx.internal.models.shapes;

import static org.progx.internal.kernels.ResidualLoops.affine;
import static org.progx.internal.kernels.ResidualLoops.scratch;

import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.frames.PointFrame;

/** Spheres through four points. */
public final class SphereClass extends BallClass {
  public SphereClass(ModelSpec spec, PointFrame frame) {
    super(spec, frame, SphereClass::residuals);
  }

  @Override
  Vec3 toCenter(Points points, int[] sample) {
    Vec3 origin = points.point(sample[0]);
    Mat3 edges =
        Mat3.ofRows(
            points.point(sample[1]).minus(origin),
            points.point(sample[2]).minus(origin),
            points.point(sample[3]).minus(origin));
    Vec3 squares =
        new Vec3(edges.x().squaredNorm(), edges.y().squaredNorm(), edges.z().squaredNorm());
    double volume = edges.determinant();
    // Four points of one circle would leave the radius to rounding.
    boolean flat =
        volume * volume <= LEAST_HEIGHT * LEAST_HEIGHT * squares.x() * squares.y() * squares.z();
    return squares.times(edges.cofactors()).times(flat ? Double.NaN : 0.5 / volume);
  }

  @Override
  protected double[] kernelParameters(double[] model) {
    Vec3 center = Vec3.at(model, 0);
    double radius = model[3];
    Vec3 out = Ball.facingScene(center, new Vec3(1, 0, 0));
    Vec3 a = out.perpendicular();
    Vec3 b = out.cross(a);
    return new double[] {
      out.x(),
      out.y(),
      out.z(),
      -out.dot(center) - radius,
      a.x(),
      a.y(),
      a.z(),
      -a.dot(center),
      b.x(),
      b.y(),
      b.z(),
      -b.dot(center),
      radius
    };
  }

  /** Parameters: a tangent plane and two planes through the centre, all at right angles; radius. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], z = columns[2], offsets = scratch(first + count);
    float a = p[4], b = p[5], c = p[6], d = p[7];
    affine(p, 8, x, y, z, first, count, offsets);
    for (int i = first; i < first + count; i++) {
      float sideways = a * x[i] + b * y[i] + c * z[i] + d;
      squared[i] = sideways * sideways + offsets[i] * offsets[i];
    }
    affine(p, 0, x, y, z, first, count, offsets);
    Ball.sidewaysToRim(offsets, p[12], first, count, squared);
  }
}

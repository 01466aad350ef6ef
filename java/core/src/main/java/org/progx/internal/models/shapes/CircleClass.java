package org.progx.internal.models.shapes;

import org.progx.internal.engine.ModelSpec;
import org.progx.internal.kernels.ResidualLoops;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.frames.PointFrame;

/** Circles through three points. */
public final class CircleClass extends BallClass {
  public CircleClass(ModelSpec spec, PointFrame frame) {
    super(spec, frame, ResidualLoops::circle);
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
}

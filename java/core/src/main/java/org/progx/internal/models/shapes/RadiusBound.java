package org.progx.internal.models.shapes;

import org.progx.internal.models.KernelClass;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.algebra.Vec3;

/** The radii that a circle, sphere or cylinder may have, in the frame. */
final class RadiusBound {
  /** In scene sizes. Such an arc leaves its chord by 0.6% of the scene at most. */
  private static final double FLAT_RADIUS = 20;

  /** A factor of the radius. */
  private static final double SAMPLE_ERROR = 2;

  private final ModelSpec spec;
  private final double unit;
  private final double min;
  private final double max;
  private final double flat;

  RadiusBound(ModelSpec spec, double unit) {
    this.spec = spec;
    this.unit = unit;
    min = spec.minRadius() / unit;
    max = spec.maxRadius() / unit;
    flat = min * SAMPLE_ERROR > FLAT_RADIUS ? KernelClass.FARTHEST_MODEL : FLAT_RADIUS;
  }

  /** Whether a ball is finite, and neither a point nor as good as flat. */
  boolean isCurved(Ball ball) {
    return ball.radius() > 0
        && ball.radius() <= flat
        && ball.center().norm() < KernelClass.FARTHEST_MODEL;
  }

  boolean holds(double radius) {
    return radius >= min && radius <= max;
  }

  /** Whether noise in a sample could have taken the radius out of bounds. */
  boolean isNear(double radius) {
    return radius * SAMPLE_ERROR >= min && radius <= max * SAMPLE_ERROR;
  }

  /** Scales a ball about the centroid of its points, so that an arc stays where they are. */
  Ball clamp(Ball ball, Vec3 centroid) {
    if (holds(ball.radius())) {
      return ball;
    }
    double radius = Math.min(Math.max(ball.radius(), min), max);
    return new Ball(
        centroid.plus(ball.center().minus(centroid).times(radius / ball.radius())), radius);
  }

  /** Rounding takes no radius across a bound, in either direction. */
  double toCaller(double radius) {
    return Math.min(Math.max(radius * unit, spec.minRadius()), spec.maxRadius());
  }

  double toFrame(double radius) {
    return radius / unit;
  }
}

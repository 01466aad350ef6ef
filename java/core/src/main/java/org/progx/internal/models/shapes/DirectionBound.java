package org.progx.internal.models.shapes;

import org.progx.Vector3;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.algebra.Vec3;

/** The double cone in which a plane's normal or a cylinder's axis stays. All vectors are unit. */
final class DirectionBound {
  /** In radians; of end points far from the origin. */
  private static final double ROUNDING = 1e-6;

  /** The sine of 20 degrees. */
  private static final double SAMPLE_ERROR = 0.34;

  private final Vec3 axis;
  private final double cosine;
  private final double sine;

  DirectionBound(ModelSpec spec) {
    Vector3 given = spec.direction();
    Vec3 unit = new Vec3(given.x(), given.y(), given.z()).normalized();
    boolean bounded = unit.isFinite() && spec.maxAngle() < Math.PI / 2;
    axis = bounded ? unit : Vec3.ZERO;
    cosine = bounded ? StrictMath.cos(spec.maxAngle()) : 0;
    sine = bounded ? StrictMath.sin(spec.maxAngle()) : 1;
  }

  /** Zero if there is no bound. */
  Vec3 axis() {
    return axis;
  }

  boolean holds(Vec3 direction) {
    return excess(direction) <= 0;
  }

  boolean holdsButForRounding(Vec3 direction) {
    return excess(direction) <= ROUNDING;
  }

  /** Whether noise in a sample could have taken the direction out of the cone. */
  boolean isNear(Vec3 direction) {
    return excess(direction) <= SAMPLE_ERROR;
  }

  Vec3 clamp(Vec3 direction) {
    if (holds(direction)) {
      return direction;
    }
    Vec3 inward = axis.times(Math.copySign(cosine, direction.dot(axis)));
    return inward.plus(direction.across(axis).normalized().times(sine)).normalized();
  }

  /**
   * The direction or its opposite, as the caller sees it: along the bound's axis if there is one.
   */
  Vec3 orient(Vec3 direction) {
    Vec3 chosen = direction.canonical();
    return chosen.dot(axis) < 0 ? chosen.times(-1) : chosen;
  }

  /** The sine of the angle by which a direction is outside the cone. */
  private double excess(Vec3 direction) {
    if (cosine == 0) {
      return 0;
    }
    return direction.across(axis).norm() * cosine - Math.abs(direction.dot(axis)) * sine;
  }
}

package org.progx.internal.models.shapes;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.ResidualLoops.LEAST_DIVISOR;

import org.progx.internal.models.algebra.Vec3;

/** A sphere, a circle (z = 0), or the cross-section of a cylinder. It opens a model. */
record Ball(Vec3 center, double radius) {
  static Ball in(double[] model) {
    return new Ball(Vec3.at(model, 0), model[3]);
  }

  /**
   * The unit vector from a centre towards the scene, or the fallback if it is amid the scene.
   * Kernels measure from the tangent on that side, where single precision is enough for any radius.
   */
  static Vec3 facingScene(Vec3 center, Vec3 fallback) {
    return center.squaredNorm() > 1 ? center.normalized().times(-1) : fallback;
  }

  /**
   * Takes a Gauss-Newton step along the coefficients of (|p - center|^2 - radius^2) / (2 radius).
   * The residuals of a shallow arc are nearly linear in those, and far from linear in the radius.
   */
  Ball advanced(Vec3 centerStep, double radiusStep) {
    double gain = radius / (radius - radiusStep);
    Vec3 shift = centerStep.times(gain);
    double squaredRadius = radius * (radius + 2 * radiusStep * gain) + shift.squaredNorm();
    return new Ball(center.plus(shift), Math.sqrt(squaredRadius));
  }

  Ball shifted(Vec3 shift) {
    return new Ball(center.plus(shift), radius);
  }

  /**
   * Turns squared sideways offsets into squared distances from a circle that touches the origin and
   * has its centre at (-radius, 0). The outward offsets are used up.
   */
  static void sidewaysToRim(float[] outward, float radius, int first, int count, float[] squared) {
    float[] power = outward;
    for (int i = first; i < first + count; i++) {
      float fromCenter = outward[i] + radius;
      float sideways = squared[i];
      power[i] = outward[i] * (fromCenter + radius) + sideways;
      squared[i] = fromCenter * fromCenter + sideways;
    }
    for (int i = first; i < first + count; i++) {
      squared[i] = (float) Math.sqrt(squared[i]);
    }
    for (int i = first; i < first + count; i++) {
      float distance = power[i] / Math.max(squared[i] + radius, LEAST_DIVISOR);
      squared[i] = Math.min(distance * distance, FAR_SQUARED);
    }
  }
}

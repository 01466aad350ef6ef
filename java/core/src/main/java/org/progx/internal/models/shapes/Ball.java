package org.progx.internal.models.shapes;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.ResidualLoops.LEAST_DIVISOR;

import org.jspecify.annotations.Nullable;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scatter;
import org.progx.internal.scene.Subset;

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

  /** The unit vector along a spoke from a centre, or some other if the spoke has no length. */
  static Vec3 outwardAlong(Vec3 spoke) {
    double distance = spoke.norm();
    return distance > 0 ? spoke.times(1 / distance) : new Vec3(1, 0, 0);
  }

  /**
   * The ball of least algebraic error (Kasa, 1976) through points as seen along a unit axis, or
   * through the points themselves if the axis is zero.
   */
  static @Nullable Ball algebraic(Points points, Subset subset, Vec3 axis) {
    Vec3 centroid = Scatter.centroidOf(points, subset);
    NormalEquations equations = new NormalEquations(4);
    double spread = 0;
    for (int k = 0; k < subset.count(); k++) {
      Vec3 spoke = points.point(subset.indices()[k]).minus(centroid).across(axis);
      equations.add(spoke.x(), spoke.y(), spoke.z(), 1, -spoke.squaredNorm(), subset.weights()[k]);
      spread += spoke.squaredNorm() * subset.weights()[k];
    }
    equations.add(axis.x(), axis.y(), axis.z(), 0, 0, spread);
    if (!equations.factor()) {
      return null;
    }
    double[] terms = equations.step();
    Vec3 shift = Vec3.at(terms, 0).times(0.5);
    return new Ball(centroid.plus(shift), Math.sqrt(terms[3] + shift.squaredNorm()));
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

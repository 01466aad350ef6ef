package org.progx;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.progx.internal.models.ModelSpec;

/**
 * A kind of structure to look for, with any bounds on it. Immutable; get one from {@link Models}.
 *
 * @param <P> the input that it is fitted to
 * @param <M> the model of one instance
 */
public sealed class ModelClass<P extends PointSet, M> implements Serializable
    permits Shape2Class, Shape3Class {
  private static final long serialVersionUID = 1;

  final ModelSpec spec;

  ModelClass(ModelSpec spec) {
    this.spec = spec;
  }

  final ModelSpec boundRadius(double min, double max) {
    Require.that(
        min >= 0 && Double.isFinite(min), "the least radius", "finite and not negative", min);
    Require.that(max > min, "the greatest radius", "above the least, " + min, max);
    return spec.withRadius(min, max);
  }

  final ModelSpec boundCoverage(double share) {
    Require.between("minCoverage", share, 0, 1);
    return spec.withCoverage(share);
  }

  final ModelSpec boundDirection(Vector3 direction, double degrees) {
    double length = direction.length();
    Require.that(
        length > 0 && Double.isFinite(length), "direction", "finite and not zero", direction);
    Require.between("degrees", degrees, 0, 90);
    return spec.withDirection(direction.normalized(), Math.toRadians(degrees));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ModelClass<?, ?> that && spec.equals(that.spec);
  }

  @Override
  public final int hashCode() {
    return spec.hashCode();
  }

  @Override
  public final String toString() {
    return spec.toString();
  }
}

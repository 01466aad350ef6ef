package org.progx.internal.models;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.progx.Estimator;
import org.progx.Intrinsics;
import org.progx.Vector3;
import org.progx.internal.result.Decimals;

/**
 * A model class and the bounds on its instances. Serialised fitters hold it, so its name and
 * components stay; more can be added.
 *
 * @param type null for a user's class
 * @param direction a normal or an axis stays within {@code maxAngle} radians of this unit vector,
 *     or of its opposite. All zeros means no bound.
 * @param minCoverage the share of a closed curve that its inliers must cover
 * @param intrinsics for a class that needs a camera
 * @param estimator for custom classes only; call it through {@link BoundEstimator}
 */
public record ModelSpec(
    @Nullable ModelType type,
    double minRadius,
    double maxRadius,
    Vector3 direction,
    double maxAngle,
    double minCoverage,
    @Nullable Intrinsics intrinsics,
    @Nullable Estimator<?, ?> estimator)
    implements Serializable {
  private static final Vector3 ANY_DIRECTION = new Vector3(0, 0, 0);
  private static final double ANY_RADIUS = Double.POSITIVE_INFINITY;

  public static ModelSpec of(ModelType type) {
    return new ModelSpec(type, 0, ANY_RADIUS, ANY_DIRECTION, 0, 0, null, null);
  }

  public static ModelSpec custom(Estimator<?, ?> estimator) {
    return new ModelSpec(null, 0, ANY_RADIUS, ANY_DIRECTION, 0, 0, null, estimator);
  }

  /** The type of a class that is not a user's. */
  public ModelType builtIn() {
    return Objects.requireNonNull(type);
  }

  public ModelSpec withCamera(Intrinsics camera) {
    return new ModelSpec(
        type, minRadius, maxRadius, direction, maxAngle, minCoverage, camera, estimator);
  }

  public ModelSpec withRadius(double min, double max) {
    return new ModelSpec(type, min, max, direction, maxAngle, minCoverage, intrinsics, estimator);
  }

  public ModelSpec withDirection(Vector3 unit, double radians) {
    return new ModelSpec(
        type, minRadius, maxRadius, unit, radians, minCoverage, intrinsics, estimator);
  }

  public ModelSpec withCoverage(double least) {
    return new ModelSpec(
        type, minRadius, maxRadius, direction, maxAngle, least, intrinsics, estimator);
  }

  boolean boundsDirection() {
    return !direction.equals(ANY_DIRECTION);
  }

  @Override
  public String toString() {
    if (estimator != null) {
      return "custom " + estimator;
    }
    StringBuilder text = new StringBuilder(builtIn().keyword().replace('-', ' '));
    if (minRadius > 0 || maxRadius < ANY_RADIUS) {
      text.append(" of radius ").append(minRadius).append(" to ").append(maxRadius);
    }
    if (boundsDirection()) {
      text.append(" within ").append(Decimals.of(Math.toDegrees(maxAngle)));
      text.append(" degrees of ").append(direction);
    }
    if (minCoverage > 0) {
      text.append(" with a coverage of at least ").append(minCoverage);
    }
    return text.toString();
  }
}

package org.progx;

import java.util.Objects;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.ModelType;

/** The model classes. Each states its residual, which is what a threshold and a noise measure. */
public final class Models {
  /** Larger samples are hardly ever free of outliers. */
  private static final int MAX_SAMPLE_SIZE = 64;

  private Models() {}

  /** Returns 2D lines. The residual is the distance to the line, in the data's units. */
  public static Shape2Class<Line> line() {
    return new Shape2Class<>(ModelSpec.of(ModelType.LINE));
  }

  /** Returns circles. The residual is the distance to the circle, in the data's units. */
  public static CircleClass circle() {
    return new CircleClass(ModelSpec.of(ModelType.CIRCLE));
  }

  /** Returns planes. The residual is the distance to the plane, in the data's units. */
  public static PlaneClass plane() {
    return new PlaneClass(ModelSpec.of(ModelType.PLANE));
  }

  /** Returns spheres. The residual is the distance to the surface, in the data's units. */
  public static SphereClass sphere() {
    return new SphereClass(ModelSpec.of(ModelType.SPHERE));
  }

  /** Returns cylinders. The residual is the distance to the surface, in the data's units. */
  public static CylinderClass cylinder() {
    return new CylinderClass(ModelSpec.of(ModelType.CYLINDER));
  }

  /** Returns planes seen in two images. The residual is {@link Homography#distance}, in pixels. */
  public static ModelClass<Matches, Homography> homography() {
    return new ModelClass<>(ModelSpec.of(ModelType.HOMOGRAPHY));
  }

  /** Returns rigid motions between two images. The residual is the Sampson distance, in pixels. */
  public static ModelClass<Matches, Fundamental> fundamental() {
    return new ModelClass<>(ModelSpec.of(ModelType.FUNDAMENTAL));
  }

  /** Returns rigid motions in a video. The residual is {@link Motion#distance}, in pixels. */
  public static ModelClass<Tracks, Motion> motion() {
    return new ModelClass<>(ModelSpec.of(ModelType.MOTION));
  }

  /** Returns vanishing points. The residual is {@link VanishingPoint#distance}, in pixels. */
  public static ModelClass<Segments, VanishingPoint> vanishingPoint() {
    return new ModelClass<>(ModelSpec.of(ModelType.VANISHING_POINT));
  }

  /** Returns 6D poses of one object. The residual is the reprojection distance, in pixels. */
  public static ModelClass<Correspondences, Pose> pose(Intrinsics camera) {
    return new ModelClass<>(
        ModelSpec.of(ModelType.POSE).withCamera(Objects.requireNonNull(camera, "camera")));
  }

  /**
   * Returns a class of your own. It can be fitted beside built-in classes of the same input, and
   * runs on the Java engine.
   */
  public static <P extends PointSet, M> ModelClass<P, M> custom(Estimator<P, M> estimator) {
    Require.between("sampleSize()", estimator.sampleSize(), 1, MAX_SAMPLE_SIZE);
    Require.atLeast("codimension()", estimator.codimension(), 1);
    return new ModelClass<>(ModelSpec.custom(estimator));
  }
}

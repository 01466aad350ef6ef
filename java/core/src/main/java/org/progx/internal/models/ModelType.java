package org.progx.internal.models;

import static org.progx.internal.models.Bound.AXIS;
import static org.progx.internal.models.Bound.COVERAGE;
import static org.progx.internal.models.Bound.NORMAL;
import static org.progx.internal.models.Bound.RADIUS;
import static org.progx.internal.models.Family.CURVES;
import static org.progx.internal.models.Family.FUNDAMENTALS;
import static org.progx.internal.models.Family.HOMOGRAPHIES;
import static org.progx.internal.models.Family.MOTIONS;
import static org.progx.internal.models.Family.POSES;
import static org.progx.internal.models.Family.SURFACES;
import static org.progx.internal.models.Family.VANISHING_POINTS;
import static org.progx.internal.scene.frames.Layout.CORRESPONDENCES;
import static org.progx.internal.scene.frames.Layout.MATCHES;
import static org.progx.internal.scene.frames.Layout.POINTS2;
import static org.progx.internal.scene.frames.Layout.POINTS3;
import static org.progx.internal.scene.frames.Layout.SEGMENTS;
import static org.progx.internal.scene.frames.Layout.TRACKS;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.progx.Circle;
import org.progx.Cylinder;
import org.progx.Fundamental;
import org.progx.GeometricModel;
import org.progx.Homography;
import org.progx.Intrinsics;
import org.progx.Line;
import org.progx.Models;
import org.progx.Motion;
import org.progx.Plane;
import org.progx.Pose;
import org.progx.Sphere;
import org.progx.VanishingPoint;
import org.progx.internal.models.motion.MotionClass;
import org.progx.internal.models.shapes.CircleClass;
import org.progx.internal.models.shapes.CylinderClass;
import org.progx.internal.models.shapes.LineClass;
import org.progx.internal.models.shapes.PlaneClass;
import org.progx.internal.models.shapes.SphereClass;
import org.progx.internal.models.views.FundamentalClass;
import org.progx.internal.models.views.HomographyClass;
import org.progx.internal.models.views.PoseClass;
import org.progx.internal.models.views.VanishingPointClass;
import org.progx.internal.scene.frames.Frame;
import org.progx.internal.scene.frames.Layout;

/**
 * The one description of each built-in class: its name, the layout of its rows, the family whose
 * defaults it takes, the record whose components are its parameters, its factory in the API, its
 * geometry, and the bounds that it accepts. The binding, JSON, Spark and the command line follow
 * this, and the C++ build reads the first three.
 *
 * <p>Serialised fitters hold the names. Where classes are mixed, the earliest here lends its
 * defaults to what they share, so a new one goes last.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum ModelType {
  LINE(POINTS2, CURVES, Line.class, Models::line, LineClass::new),
  CIRCLE(POINTS2, CURVES, Circle.class, Models::circle, CircleClass::new, RADIUS, COVERAGE),
  PLANE(POINTS3, SURFACES, Plane.class, Models::plane, PlaneClass::new, NORMAL),
  SPHERE(POINTS3, SURFACES, Sphere.class, Models::sphere, SphereClass::new, RADIUS),
  CYLINDER(POINTS3, SURFACES, Cylinder.class, Models::cylinder, CylinderClass::new, RADIUS, AXIS),
  HOMOGRAPHY(MATCHES, HOMOGRAPHIES, Homography.class, Models::homography, HomographyClass::new),
  FUNDAMENTAL(MATCHES, FUNDAMENTALS, Fundamental.class, Models::fundamental, FundamentalClass::new),
  MOTION(TRACKS, MOTIONS, Motion.class, Models::motion, MotionClass::new),
  VANISHING_POINT(
      SEGMENTS,
      VANISHING_POINTS,
      VanishingPoint.class,
      Models::vanishingPoint,
      VanishingPointClass::new),
  POSE(CORRESPONDENCES, POSES, Pose.class, Models::pose, PoseClass::new);

  private final Layout layout;
  private final Family family;
  private final Class<? extends GeometricModel> record;
  private final boolean needsCamera;
  private final Function<@Nullable Intrinsics, org.progx.ModelClass<?, ?>> factory;
  private final BiFunction<ModelSpec, Frame, ModelClass> geometry;
  private final List<Bound> bounds;

  <M extends Record & GeometricModel, F extends Frame> ModelType(
      Layout layout,
      Family family,
      Class<M> record,
      Supplier<org.progx.ModelClass<?, M>> factory,
      BiFunction<ModelSpec, F, ModelClass> geometry,
      Bound... bounds) {
    this(layout, family, record, false, camera -> factory.get(), geometry, bounds);
  }

  <M extends Record & GeometricModel, F extends Frame> ModelType(
      Layout layout,
      Family family,
      Class<M> record,
      Function<Intrinsics, org.progx.ModelClass<?, M>> factory,
      BiFunction<ModelSpec, F, ModelClass> geometry,
      Bound... bounds) {
    this(
        layout,
        family,
        record,
        true,
        camera -> factory.apply(Objects.requireNonNull(camera)),
        geometry,
        bounds);
  }

  @SuppressWarnings("unchecked") // The layout makes the frame that the geometry takes.
  ModelType(
      Layout layout,
      Family family,
      Class<? extends GeometricModel> record,
      boolean needsCamera,
      Function<@Nullable Intrinsics, org.progx.ModelClass<?, ?>> factory,
      BiFunction<ModelSpec, ? extends Frame, ModelClass> geometry,
      Bound[] bounds) {
    this.layout = layout;
    this.family = family;
    this.record = record;
    this.needsCamera = needsCamera;
    this.factory = factory;
    this.geometry = (BiFunction<ModelSpec, Frame, ModelClass>) geometry;
    this.bounds = List.of(bounds);
  }

  /** The class whose record this model is, if it is one. */
  public static Optional<ModelType> of(Object model) {
    for (ModelType type : values()) {
      if (type.record.isInstance(model)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** Its name in JSON, in Spark and on the command line, such as "vanishing-point". */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Layout layout() {
    return layout;
  }

  public Family family() {
    return family;
  }

  public Parameters parameters() {
    return Parameters.of(record);
  }

  public List<Bound> bounds() {
    return bounds;
  }

  public boolean needsCamera() {
    return needsCamera;
  }

  /** The class as the API gives it, without bounds. */
  public org.progx.ModelClass<?, ?> modelClass(@Nullable Intrinsics camera) {
    return factory.apply(camera);
  }

  ModelClass geometry(ModelSpec spec, Frame frame) {
    return geometry.apply(spec, frame);
  }
}

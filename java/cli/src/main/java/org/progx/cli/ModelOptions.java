package org.progx.cli;

import static org.progx.cli.ModelName.CIRCLE;
import static org.progx.cli.ModelName.CYLINDER;
import static org.progx.cli.ModelName.PLANE;
import static org.progx.cli.ModelName.POSE;
import static org.progx.cli.ModelName.SPHERE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.progx.CircleClass;
import org.progx.CylinderClass;
import org.progx.Intrinsics;
import org.progx.Model;
import org.progx.ModelClass;
import org.progx.Models;
import org.progx.PlaneClass;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.SphereClass;
import org.progx.Vector3;
import org.progx.cli.ModelName.Rows;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model classes to look for, and the bounds on them. */
final class ModelOptions {
  private static final String RANGE = "MIN,MAX";
  private static final String CONE = "X,Y,Z,DEGREES";
  private static final String CAMERA = "fx,fy,cx,cy";

  @Parameters(
      index = "0",
      paramLabel = "MODEL[,MODEL...]",
      description =
          "line, circle, plane, sphere, cylinder, homography, fundamental, motion,"
              + " vanishing-point or pose. Several must take the same input.")
  private String models = "";

  @Option(
      names = "--radius",
      paramLabel = RANGE,
      description = "Bounds the radius of circles, spheres and cylinders. MAX may be inf.")
  private @Nullable String radius;

  @Option(
      names = "--normal-within",
      paramLabel = CONE,
      description = "Holds the normal of planes within an angle of a direction.")
  private @Nullable String normalWithin;

  @Option(
      names = "--axis-within",
      paramLabel = CONE,
      description = "Holds the axis of cylinders within an angle of a direction.")
  private @Nullable String axisWithin;

  @Option(
      names = "--intrinsics",
      paramLabel = CAMERA,
      description = "The camera, in pixels. Needed for pose.")
  private @Nullable String intrinsics;

  ModelOptions() {}

  /** As if they had been typed. */
  ModelOptions(String models, @Nullable String intrinsics) {
    this.models = models;
    this.intrinsics = intrinsics;
  }

  /** The kind of input that all the classes take. */
  Rows rows() {
    return names().get(0).rows();
  }

  /** A fitter with default options. It takes only the point set that {@link #rows} gives. */
  @SuppressWarnings("unchecked") // The names have been checked to take one kind of input.
  ProgressiveX<PointSet, Model> fitter() {
    requireModel("--radius", radius, CIRCLE, SPHERE, CYLINDER);
    requireModel("--normal-within", normalWithin, PLANE);
    requireModel("--axis-within", axisWithin, CYLINDER);
    requireModel("--intrinsics", intrinsics, POSE);
    ModelClass<?, ?>[] classes =
        names().stream().map(this::classOf).toArray(ModelClass<?, ?>[]::new);
    return ProgressiveX.of((ModelClass<PointSet, Model>[]) classes);
  }

  private List<ModelName> names() {
    List<ModelName> names =
        Arrays.stream(models.split(",", -1))
            .map(name -> Arguments.keyword("MODEL", name, ModelName.values()))
            .toList();
    ModelName first = names.get(0);
    for (ModelName other : names) {
      if (other.rows() != first.rows()) {
        throw new IllegalArgumentException(
            "models must take the same input, but %s takes %s and %s takes %s"
                .formatted(first, first.rows(), other, other.rows()));
      }
    }
    return names;
  }

  private void requireModel(String flag, @Nullable String value, ModelName... users) {
    if (value != null && Collections.disjoint(names(), List.of(users))) {
      String wanted = Arrays.stream(users).map(String::valueOf).collect(Collectors.joining(" or "));
      throw new IllegalArgumentException(flag + " applies to " + wanted + ", not to " + models);
    }
  }

  private ModelClass<?, ?> classOf(ModelName name) {
    return switch (name) {
      case LINE -> Models.line();
      case CIRCLE -> round(Models.circle(), CircleClass::radiusBetween);
      case PLANE ->
          directed(Models.plane(), PlaneClass::normalWithin, "--normal-within", normalWithin);
      case SPHERE -> round(Models.sphere(), SphereClass::radiusBetween);
      case CYLINDER ->
          directed(
              round(Models.cylinder(), CylinderClass::radiusBetween),
              CylinderClass::axisWithin,
              "--axis-within",
              axisWithin);
      case HOMOGRAPHY -> Models.homography();
      case FUNDAMENTAL -> Models.fundamental();
      case MOTION -> Models.motion();
      case VANISHING_POINT -> Models.vanishingPoint();
      case POSE -> Models.pose(camera());
    };
  }

  /** A method of a model class that returns it with a bound. */
  private interface Bound<C, T> {
    C apply(C modelClass, T first, double second);
  }

  private <C> C round(C modelClass, Bound<C, Double> bound) {
    if (radius == null) {
      return modelClass;
    }
    double[] range = Arguments.numbers("--radius", RANGE, radius);
    return bound.apply(modelClass, range[0], range[1]);
  }

  private static <C> C directed(
      C modelClass, Bound<C, Vector3> bound, String flag, @Nullable String value) {
    if (value == null) {
      return modelClass;
    }
    double[] cone = Arguments.numbers(flag, CONE, value);
    return bound.apply(modelClass, new Vector3(cone[0], cone[1], cone[2]), cone[3]);
  }

  private Intrinsics camera() {
    if (intrinsics == null) {
      throw new IllegalArgumentException("pose needs the camera: give --intrinsics " + CAMERA);
    }
    double[] k = Arguments.numbers("--intrinsics", CAMERA, intrinsics);
    return new Intrinsics(k[0], k[1], k[2], k[3]);
  }
}

package org.progx.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.progx.GeometricModel;
import org.progx.Intrinsics;
import org.progx.ModelClass;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.Vector3;
import org.progx.internal.models.Bound;
import org.progx.internal.models.ModelType;
import org.progx.internal.scene.frames.Layout;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model classes to look for, and the bounds on them. */
final class ModelOptions {
  private static final String RANGE = "MIN,MAX";
  private static final String CONE = "X,Y,Z,DEGREES";
  private static final String SHARE = "F";
  private static final String CAMERA = "fx,fy,cx,cy";

  @Parameters(
      index = "0",
      paramLabel = "MODEL[,MODEL...]",
      completionCandidates = Names.class,
      description = "${COMPLETION-CANDIDATES}. Several must take the same input.")
  private String models = "";

  @Option(
      names = "--radius",
      paramLabel = RANGE,
      description = "Bounds the radius of the models that have one. MAX may be inf.")
  private @Nullable String radius;

  @Option(
      names = "--normal-within",
      paramLabel = CONE,
      description = "Holds a model's normal within an angle of a direction.")
  private @Nullable String normalWithin;

  @Option(
      names = "--axis-within",
      paramLabel = CONE,
      description = "Holds a model's axis within an angle of a direction.")
  private @Nullable String axisWithin;

  @Option(
      names = "--min-coverage",
      paramLabel = SHARE,
      description = "The share of a closed curve, from 0 to 1, that its inliers must cover.")
  private @Nullable String minCoverage;

  @Option(
      names = "--intrinsics",
      paramLabel = CAMERA,
      description = "The camera, in pixels, for the models that need one.")
  private @Nullable String intrinsics;

  /** Every class, for the help. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return keywords(type -> true).iterator();
    }
  }

  private record Flag(String name, @Nullable String value) {}

  ModelOptions() {}

  /** As if they had been typed. */
  ModelOptions(String models, @Nullable String intrinsics) {
    this.models = models;
    this.intrinsics = intrinsics;
  }

  /** The kind of input that all the classes take. */
  Layout rows() {
    return types().get(0).layout();
  }

  /** A fitter with default options. It takes only the point set that {@link #rows} gives. */
  @SuppressWarnings("unchecked") // The types have been checked to take one kind of input.
  ProgressiveX<PointSet, GeometricModel> fitter() {
    for (Bound bound : Bound.values()) {
      requireModel(flagOf(bound), type -> type.bounds().contains(bound));
    }
    requireModel(new Flag("--intrinsics", intrinsics), ModelType::needsCamera);
    ModelClass<?, ?>[] classes =
        types().stream().map(this::classOf).toArray(ModelClass<?, ?>[]::new);
    return ProgressiveX.of((ModelClass<PointSet, GeometricModel>[]) classes);
  }

  private List<ModelType> types() {
    List<ModelType> types =
        Arrays.stream(models.split(",", -1))
            .map(name -> Arguments.keyword("MODEL", name, ModelType.values()))
            .toList();
    ModelType first = types.get(0);
    for (ModelType other : types) {
      if (other.layout() != first.layout()) {
        throw new IllegalArgumentException(
            "models must take the same input, but %s takes %s and %s takes %s"
                .formatted(first.keyword(), first.layout(), other.keyword(), other.layout()));
      }
    }
    return types;
  }

  private Flag flagOf(Bound bound) {
    return switch (bound) {
      case RADIUS -> new Flag("--radius", radius);
      case NORMAL -> new Flag("--normal-within", normalWithin);
      case AXIS -> new Flag("--axis-within", axisWithin);
      case COVERAGE -> new Flag("--min-coverage", minCoverage);
    };
  }

  private void requireModel(Flag flag, Predicate<ModelType> takesIt) {
    if (flag.value != null && types().stream().noneMatch(takesIt)) {
      String wanted = String.join(" or ", keywords(takesIt));
      throw new IllegalArgumentException(
          flag.name + " applies to " + wanted + ", not to " + models);
    }
  }

  private ModelClass<?, ?> classOf(ModelType type) {
    ModelClass<?, ?> modelClass = type.modelClass(type.needsCamera() ? camera(type) : null);
    for (Bound bound : type.bounds()) {
      modelClass = bounded(modelClass, bound);
    }
    return modelClass;
  }

  private ModelClass<?, ?> bounded(ModelClass<?, ?> modelClass, Bound bound) {
    Flag flag = flagOf(bound);
    if (flag.value == null) {
      return modelClass;
    }
    return switch (bound) {
      case RADIUS -> {
        double[] range = Arguments.numbers(flag.name, RANGE, flag.value);
        yield bound.applyTo(modelClass, range[0], range[1]);
      }
      case NORMAL, AXIS -> {
        double[] cone = Arguments.numbers(flag.name, CONE, flag.value);
        yield bound.applyTo(modelClass, new Vector3(cone[0], cone[1], cone[2]), cone[3]);
      }
      case COVERAGE ->
          bound.applyTo(modelClass, Arguments.numbers(flag.name, SHARE, flag.value)[0]);
    };
  }

  private Intrinsics camera(ModelType type) {
    if (intrinsics == null) {
      throw new IllegalArgumentException(
          type.keyword() + " needs the camera: give --intrinsics " + CAMERA);
    }
    double[] k = Arguments.numbers("--intrinsics", CAMERA, intrinsics);
    return new Intrinsics(k[0], k[1], k[2], k[3]);
  }

  private static List<String> keywords(Predicate<ModelType> wanted) {
    return Arrays.stream(ModelType.values()).filter(wanted).map(ModelType::keyword).toList();
  }
}

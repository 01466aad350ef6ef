package org.progx.internal.models;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.progx.Correspondences;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Segments;
import org.progx.Tracks;
import org.progx.internal.engine.BoundEstimator;
import org.progx.internal.engine.Input;
import org.progx.internal.engine.ModelSpec;
import org.progx.internal.engine.ModelType;
import org.progx.internal.models.motion.ExactMotion;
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
import org.progx.internal.scene.frames.CorrespondenceFrame;
import org.progx.internal.scene.frames.Frame;
import org.progx.internal.scene.frames.MatchFrame;
import org.progx.internal.scene.frames.PointFrame;
import org.progx.internal.scene.frames.SegmentFrame;
import org.progx.internal.scene.frames.TrackFrame;

/** Makes the frame and the model classes of a fit. */
public final class Registry {
  /**
   * The classes of one fit, in the order of their specs, and the frame that they share.
   *
   * @param exact null if the classes measure whole rows
   */
  public record Geometry(Frame frame, List<ModelClass> classes, @Nullable ExactGeometry exact) {}

  private Registry() {}

  /** Throws IllegalArgumentException unless there is a class, and all take the input's rows. */
  public static void checkCompatible(List<ModelSpec> specs, Input input) {
    if (specs.isEmpty()) {
      throw new IllegalArgumentException("a fit needs at least one model class");
    }
    ModelType first = specs.get(0).type();
    for (ModelSpec spec : specs) {
      ModelType type = spec.type();
      if (!layoutOf(type, input).equals(layoutOf(first, input))) {
        throw new IllegalArgumentException(
            nameOf(type) + " and " + nameOf(first) + " take different kinds of rows");
      }
      int dimension = dimensionOf(type, input);
      if (dimension != input.dimension()) {
        throw new IllegalArgumentException(
            nameOf(type)
                + " takes rows of "
                + dimension
                + " numbers, but these have "
                + input.dimension());
      }
    }
  }

  /**
   * The frame is measured on the sample: one or more usable, distinct rows of the input, in random
   * order. A few stray rows among them do not move it.
   *
   * @param displacementWeight of a match's displacement beside its place, when neighbours are
   *     sought
   */
  public static Geometry makeGeometry(
      List<ModelSpec> specs, Input input, Input sample, double displacementWeight) {
    checkCompatible(specs, input);
    Frame frame = makeFrame(layoutOf(specs.get(0).type(), input), sample, displacementWeight);
    boolean exact = specs.stream().allMatch(spec -> spec.type() == ModelType.MOTION);
    return new Geometry(
        frame,
        specs.stream().map(spec -> makeClass(spec, frame, input)).toList(),
        exact ? new ExactMotion(input.dimension(), frame.unit()) : null);
  }

  /** The class's own type or, for a user's class, the built-in one that is most like it. */
  public static ModelType likeness(ModelSpec spec, Input input) {
    if (spec.type() != ModelType.CUSTOM) {
      return spec.type();
    }
    Class<? extends PointSet> layout = layoutOf(spec.type(), input);
    if (layout == Matches.class && new BoundEstimator(spec, input).codimension() == 1) {
      return ModelType.FUNDAMENTAL;
    }
    return Stream.of(ModelType.values())
        .filter(type -> type.input() == layout)
        .findFirst()
        .orElseThrow();
  }

  private static String nameOf(ModelType type) {
    return type.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Class<? extends PointSet> layoutOf(ModelType type, Input input) {
    return type == ModelType.CUSTOM
        ? Objects.requireNonNull(input.points()).getClass()
        : type.input();
  }

  private static int dimensionOf(ModelType type, Input input) {
    return switch (type) {
      case LINE, CIRCLE -> 2;
      case PLANE, SPHERE, CYLINDER -> 3;
      case HOMOGRAPHY, FUNDAMENTAL, VANISHING_POINT -> 4;
      case POSE -> 5;
      case MOTION, CUSTOM -> input.dimension();
    };
  }

  private static Frame makeFrame(
      Class<? extends PointSet> layout, Input sample, double displacementWeight) {
    if (layout == Matches.class) {
      return MatchFrame.of(sample, displacementWeight);
    }
    if (layout == Tracks.class) {
      return new TrackFrame(sample);
    }
    if (layout == Segments.class) {
      return SegmentFrame.of(sample);
    }
    if (layout == Correspondences.class) {
      return CorrespondenceFrame.of(sample);
    }
    return PointFrame.of(sample);
  }

  private static ModelClass makeClass(ModelSpec spec, Frame frame, Input input) {
    return switch (spec.type()) {
      case LINE -> new LineClass((PointFrame) frame);
      case CIRCLE -> new CircleClass(spec, (PointFrame) frame);
      case PLANE -> new PlaneClass(spec, (PointFrame) frame);
      case SPHERE -> new SphereClass(spec, (PointFrame) frame);
      case CYLINDER -> new CylinderClass(spec, (PointFrame) frame);
      case HOMOGRAPHY -> new HomographyClass((MatchFrame) frame);
      case FUNDAMENTAL -> new FundamentalClass((MatchFrame) frame);
      case MOTION -> new MotionClass((TrackFrame) frame);
      case VANISHING_POINT -> new VanishingPointClass((SegmentFrame) frame);
      case POSE -> new PoseClass(spec, (CorrespondenceFrame) frame);
      case CUSTOM -> new CustomClass(new BoundEstimator(spec, input), frame);
    };
  }
}

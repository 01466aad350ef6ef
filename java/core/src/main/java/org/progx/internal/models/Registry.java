package org.progx.internal.models;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.progx.internal.engine.Input;
import org.progx.internal.scene.frames.Frame;
import org.progx.internal.scene.frames.Layout;

/** Makes the frame and the model classes of a fit from their descriptions. */
public final class Registry {
  /**
   * The classes of one fit and their constants, in the order of their specs, and what they share.
   *
   * @param sharedTuning of the graph and the search; the order of the specs does not matter
   * @param exact null if the classes measure whole rows
   * @param surfaces the same classes if every one is a SurfaceClass, and else none
   * @param flat with those, the flat class without bounds
   */
  public record Geometry(
      Frame frame,
      List<ModelClass> classes,
      List<Tuning> tunings,
      Tuning sharedTuning,
      @Nullable ExactGeometry exact,
      List<SurfaceClass> surfaces,
      @Nullable SurfaceClass flat) {}

  private Registry() {}

  /** Throws IllegalArgumentException unless there is a class, and all take the input's rows. */
  public static Layout commonLayout(List<ModelSpec> specs, Input input) {
    if (specs.isEmpty()) {
      throw new IllegalArgumentException("a fit needs at least one model class");
    }
    ModelSpec first = specs.get(0);
    Layout layout = likeness(first, input).layout();
    for (ModelSpec spec : specs) {
      if (likeness(spec, input).layout() != layout) {
        throw new IllegalArgumentException(
            nameOf(spec) + " and " + nameOf(first) + " take different kinds of rows");
      }
    }
    if (!layout.hasDimension(input.dimension())) {
      throw new IllegalArgumentException(
          nameOf(first) + " does not take rows of " + input.dimension() + " numbers");
    }
    return layout;
  }

  /** The frame is measured on the sample. A tuning replaces the defaults of every class. */
  public static Geometry makeGeometry(
      List<ModelSpec> specs, Input input, Input sample, @Nullable Tuning tuning) {
    Layout layout = commonLayout(specs, input);
    List<ModelType> types = specs.stream().map(spec -> likeness(spec, input)).toList();
    List<Tuning> tunings =
        types.stream()
            .map(type -> tuning != null ? tuning : Defaults.SHIPPED.of(type.family()))
            .toList();
    Tuning shared = tunings.get(types.indexOf(Collections.min(types)));
    Frame frame = layout.makeFrame(sample, shared.displacementWeight());
    List<ModelClass> classes = specs.stream().map(spec -> makeClass(spec, frame, input)).toList();
    boolean exact = classes.stream().allMatch(each -> each.exact() != null);
    boolean surfaces = classes.stream().allMatch(SurfaceClass.class::isInstance);
    return new Geometry(
        frame,
        classes,
        tunings,
        shared,
        exact ? classes.get(0).exact() : null,
        surfaces ? classes.stream().map(SurfaceClass.class::cast).toList() : List.of(),
        surfaces ? (SurfaceClass) makeClass(ModelSpec.of(simplestOf(layout)), frame, input) : null);
  }

  /** The class's own type or, for a user's class, the built-in one that is most like it. */
  private static ModelType likeness(ModelSpec spec, Input input) {
    if (spec.type() != null) {
      return spec.type();
    }
    Layout layout = Layout.of(Objects.requireNonNull(input.points()));
    if (layout == Layout.MATCHES && new BoundEstimator(spec, input).codimension() == 1) {
      return ModelType.FUNDAMENTAL;
    }
    return simplestOf(layout);
  }

  /** It is the first class of the layout. */
  private static ModelType simplestOf(Layout layout) {
    return Stream.of(ModelType.values())
        .filter(type -> type.layout() == layout)
        .findFirst()
        .orElseThrow();
  }

  private static String nameOf(ModelSpec spec) {
    return spec.type() == null ? "custom" : spec.type().keyword();
  }

  private static ModelClass makeClass(ModelSpec spec, Frame frame, Input input) {
    return spec.type() == null
        ? new CustomClass(new BoundEstimator(spec, input), frame)
        : spec.type().geometry(spec, frame);
  }
}

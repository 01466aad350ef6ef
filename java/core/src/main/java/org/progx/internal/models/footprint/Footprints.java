package org.progx.internal.models.footprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.progx.Plane;
import org.progx.internal.engine.Input;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.result.Footprint;

/**
 * Measures the instances of a result: coverage on a sample of each one's rows, and outlines on all.
 * The input is read twice from end to end, and the order of its rows does not matter.
 */
public final class Footprints {
  /** The samples share this many rows, within the limits for each. */
  private static final int ALL_SAMPLED_ROWS = 1 << 18;

  private static final int LEAST_SAMPLED_ROWS = 256;
  private static final int MOST_SAMPLED_ROWS = 4096;

  /** An instance to measure. */
  public record Found(Object model, ModelSpec spec, int support) {
    /** A user's class has none, even if its models are our records. */
    private boolean hasFootprint() {
      return spec.type() != null
          && support > 0
          && (model instanceof Plane || ShapeCoverage.measureOf(model) != null);
    }
  }

  private Footprints() {}

  /** One for each instance; label k is instance k - 1. */
  public static List<Footprint> of(List<Found> instances, Input input, int[] labels) {
    @Nullable InlierSample[] samples = sample(instances, input, labels);
    @Nullable PlaneFootprint[] planes = new PlaneFootprint[samples.length];
    for (int label = 1; label < samples.length; label++) {
      InlierSample sample = samples[label];
      if (sample != null && instances.get(label - 1).model() instanceof Plane plane) {
        planes[label] = new PlaneFootprint(plane, sample);
      }
    }
    if (hasAny(planes)) {
      PlaneFootprint.enclose(planes, input, labels);
    }
    List<Footprint> footprints = new ArrayList<>();
    for (int label = 1; label < samples.length; label++) {
      PlaneFootprint plane = planes[label];
      footprints.add(
          plane != null
              ? plane.measure()
              : withoutOutline(instances.get(label - 1).model(), samples[label]));
    }
    return footprints;
  }

  private static Footprint withoutOutline(Object model, @Nullable InlierSample sample) {
    var measure = ShapeCoverage.measureOf(model);
    return measure == null || sample == null
        ? Footprint.NONE
        : new Footprint(measure.applyAsDouble(sample), List.of());
  }

  /** By label; null for one without a footprint. */
  private static @Nullable InlierSample[] sample(List<Found> instances, Input input, int[] labels) {
    @Nullable InlierSample[] samples = new InlierSample[instances.size() + 1];
    int each =
        Math.max(
            LEAST_SAMPLED_ROWS, Math.min(ALL_SAMPLED_ROWS / samples.length, MOST_SAMPLED_ROWS));
    for (int label = 1; label < samples.length; label++) {
      Found found = instances.get(label - 1);
      if (found.hasFootprint()) {
        // The engines hold all of an instance's rows to a least coverage, and this must agree.
        int wanted = found.spec().minCoverage() > 0 ? found.support() : each;
        samples[label] = new InlierSample(wanted, found.support(), input.dimension());
      }
    }
    if (hasAny(samples)) {
      InlierSample.fill(samples, input, labels);
    }
    @Nullable InlierSample[] retaken = new InlierSample[samples.length];
    for (int label = 1; label < samples.length; label++) {
      InlierSample sample = samples[label];
      if (sample != null && sample.isTooRepetitive()) {
        int support = instances.get(label - 1).support();
        retaken[label] = new InlierSample(support, support, input.dimension());
        samples[label] = retaken[label];
      }
    }
    if (hasAny(retaken)) {
      InlierSample.fill(retaken, input, labels);
    }
    return samples;
  }

  private static boolean hasAny(@Nullable Object[] byLabel) {
    return Arrays.stream(byLabel).anyMatch(Objects::nonNull);
  }
}

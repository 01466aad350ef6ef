package org.progx.internal.models;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The constants of a family. They are the rows of {@code defaults.txt}, which explains each. */
public record Tuning(
    double tail,
    double scaleWeight,
    double inlierCost,
    double shareWeight,
    double shareFloor,
    double minSigma,
    double maxSigma,
    double thresholdSigmas,
    double isolation,
    double crowding,
    double outlierShareWeight,
    double labelCost,
    double labelCostGrowth,
    double neighbors,
    double edgeWeight,
    double oneSided,
    double outlierEdge,
    double displacementWeight,
    double sampleGrowth,
    double blur,
    double scoreMargin,
    double stealMargin,
    double surround,
    double minContrast,
    double thickSigma,
    double maxOverlap,
    double samples,
    double hitRate,
    double patience) {

  /** From the values in the order of the rows. */
  public static Tuning of(double[] values) {
    Class<?>[] types = new Class<?>[values.length];
    Arrays.fill(types, double.class);
    Object[] arguments = Arrays.stream(values).boxed().toArray();
    return Reflection.call(() -> Tuning.class.getConstructor(types).newInstance(arguments));
  }

  public double[] values() {
    return Arrays.stream(Tuning.class.getRecordComponents())
        .mapToDouble(each -> Reflection.call(() -> (Double) each.getAccessor().invoke(this)))
        .toArray();
  }

  /** As the rows spell them. */
  static List<String> names() {
    return Arrays.stream(Tuning.class.getRecordComponents())
        .map(RecordComponent::getName)
        .map(name -> name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
        .toList();
  }
}

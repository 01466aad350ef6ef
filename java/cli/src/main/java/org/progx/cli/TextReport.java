package org.progx.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.progx.GeometricModel;
import org.progx.Instance;
import org.progx.Motion;
import org.progx.Segmentation;
import org.progx.VanishingPoint;
import org.progx.internal.result.Decimals;
import org.progx.io.internal.result.Keywords;
import org.progx.io.internal.result.ModelParameters;

/** A result for people to read: a summary, and a table of the largest instances. */
final class TextReport {
  /** About a screenful. */
  private static final int MAX_LISTED = 50;

  private TextReport() {}

  static String of(String input, Segmentation<? extends GeometricModel> result) {
    StringBuilder text = new StringBuilder(summary(input, result));
    var listed = result.instances().stream().limit(MAX_LISTED).toList();
    int typeWidth = listed.stream().mapToInt(found -> typeOf(found).length()).max().orElse(0);
    String row = "  %5s  %-" + Math.max(1, typeWidth) + "s  %8s  %9s  %s%n";
    if (!result.instances().isEmpty()) {
      text.append(row.formatted("label", "type", "support", "noise", "parameters"));
    }
    for (Instance<? extends GeometricModel> found : listed) {
      String noise = String.format(Locale.ROOT, "%.3g", found.noise());
      String before = found.previousLabel() == 0 ? "" : "  (was " + found.previousLabel() + ")";
      String parameters = parameters(found.model()) + coverage(found) + before;
      text.append(row.formatted(found.label(), typeOf(found), found.support(), noise, parameters));
    }
    if (result.instances().size() > MAX_LISTED) {
      var rest = result.instances().subList(MAX_LISTED, result.instances().size());
      int rows = rest.stream().mapToInt(Instance::support).sum();
      text.append(
          "  and %s more, with %s; --format json lists them all%n"
              .formatted(rest.size(), count(rows, "row")));
    }
    return text.toString();
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String summary(String input, Segmentation<?> result) {
    int inliers = result.instances().stream().mapToInt(Instance::support).sum();
    return String.format(
        Locale.ROOT,
        "%s: %s and %s in %s (%s, %s engine, %.1f ms)%n",
        input,
        count(result.instances().size(), "instance"),
        count(result.size() - inliers, "outlier"),
        count(result.size(), "row"),
        Keywords.of(result.termination()).replace('-', ' '),
        Keywords.of(result.backend()),
        result.elapsed().toNanos() / 1e6);
  }

  private static String coverage(Instance<?> instance) {
    OptionalDouble share = instance.coverage();
    return share.isPresent()
        ? String.format(Locale.ROOT, "  coverage %.2f", share.getAsDouble())
        : "";
  }

  private static String typeOf(Instance<? extends GeometricModel> instance) {
    return ModelParameters.typeOf(instance.model());
  }

  private static String parameters(GeometricModel model) {
    if (model instanceof Motion motion) {
      return "rank " + motion.basis().length + " over " + count(motion.frames(), "frame");
    }
    if (model instanceof VanishingPoint vanishing && vanishing.position().isPresent()) {
      return "at " + vanishing.position().get();
    }
    return ModelParameters.of(model).entrySet().stream()
        .map(parameter -> parameter.getKey() + " " + value(parameter.getValue()))
        .collect(Collectors.joining("  "));
  }

  private static String value(Object value) {
    if (value instanceof double[][] rows) {
      return Arrays.stream(rows).map(Decimals::tuple).collect(Collectors.joining(" "));
    }
    return value instanceof double[] vector ? Decimals.tuple(vector) : Decimals.of((Double) value);
  }
}

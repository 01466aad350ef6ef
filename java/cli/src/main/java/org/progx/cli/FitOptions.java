package org.progx.cli;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.progx.Backend;
import org.progx.Energy;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import picocli.CommandLine.Option;

/** A flag for each option of a fitter. One that is not given leaves the fitter as it is. */
final class FitOptions {
  private static final Pattern OPTION_NAME = Pattern.compile("^\\w+(?= must )");

  private enum EnergyName {
    ADAPTIVE,
    TRUNCATED_QUADRATIC
  }

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description = "Largest residual of an inlier, in the data's units. Default: from the data.")
  private @Nullable Double threshold;

  @Option(names = "--min-support", paramLabel = "N", description = "Fewest rows of an instance.")
  private @Nullable Integer minSupport;

  @Option(names = "--max-instances", paramLabel = "N", description = "Most instances to return.")
  private @Nullable Integer maxInstances;

  @Option(
      names = "--confidence",
      paramLabel = "P",
      description = "Probability that nothing large is overlooked. Default: 0.95.")
  private @Nullable Double confidence;

  @Option(
      names = "--spatial-coherence",
      paramLabel = "F",
      description = "How strongly neighbours share a label, from 0 to 100. Default: 1.")
  private @Nullable Double spatialCoherence;

  @Option(
      names = "--separate-pieces",
      description = "Makes each connected piece of a structure its own instance.")
  private boolean separatePieces;

  @Option(
      names = "--energy",
      paramLabel = "NAME",
      description =
          "adaptive (default), or the paper's truncated-quadratic, which needs --threshold and the"
              + " next two.")
  private String energy = "adaptive";

  @Option(
      names = "--edge-weight",
      paramLabel = "W",
      description = "Cost of two neighbours with different labels, in outliers.")
  private @Nullable Double edgeWeight;

  @Option(
      names = "--label-cost",
      paramLabel = "C",
      description = "Cost of an instance, in outliers.")
  private @Nullable Double labelCost;

  @Option(names = "--seed", paramLabel = "S", description = "Seed of the samples. Default: 0.")
  private long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Most threads of a fit. Default: all cores, but 1 for evaluate.")
  private @Nullable Integer threads;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Returns each fit's answer so far after this long, such as 50ms or 2s.")
  private @Nullable String timeLimit;

  @Option(names = "--backend", paramLabel = "NAME", description = "auto (default), native or java.")
  private String backend = "auto";

  long seed() {
    return seed;
  }

  <P extends PointSet, M> ProgressiveX<P, M> applyTo(ProgressiveX<P, M> given) {
    try {
      return configure(given);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(namingTheFlag(String.valueOf(e.getMessage())), e);
    }
  }

  /** The API's message begins with an option, such as minSupport, whose flag is --min-support. */
  private static String namingTheFlag(String message) {
    return OPTION_NAME
        .matcher(message)
        .replaceFirst(
            name -> "--" + name.group().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
  }

  private <P extends PointSet, M> ProgressiveX<P, M> configure(ProgressiveX<P, M> given) {
    ProgressiveX<P, M> fitter =
        given
            .seed(seed)
            .energy(energy())
            .backend(Arguments.keyword("--backend", backend, Backend.values()));
    fitter = separatePieces ? fitter.separatePieces(true) : fitter;
    fitter = threshold == null ? fitter : fitter.threshold(threshold);
    fitter = minSupport == null ? fitter : fitter.minSupport(minSupport);
    fitter = maxInstances == null ? fitter : fitter.maxInstances(maxInstances);
    fitter = confidence == null ? fitter : fitter.confidence(confidence);
    fitter = spatialCoherence == null ? fitter : fitter.spatialCoherence(spatialCoherence);
    fitter = threads == null ? fitter : fitter.threads(threads);
    return timeLimit == null
        ? fitter
        : fitter.timeLimit(Arguments.duration("--time-limit", timeLimit));
  }

  private Energy energy() {
    if (Arguments.keyword("--energy", energy, EnergyName.values()) == EnergyName.ADAPTIVE) {
      if (edgeWeight != null || labelCost != null) {
        throw new IllegalArgumentException(
            "--edge-weight and --label-cost apply only to --energy truncated-quadratic");
      }
      return Energy.adaptive();
    }
    if (threshold == null || edgeWeight == null || labelCost == null) {
      throw new IllegalArgumentException(
          "--energy truncated-quadratic needs --threshold, --edge-weight and --label-cost");
    }
    return Energy.truncatedQuadratic(edgeWeight, labelCost);
  }
}

package org.progx.bench.tune;

import static org.progx.bench.Table.percent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.progx.Backend;
import org.progx.Engines;
import org.progx.bench.Table;
import org.progx.bench.scenes.DataSets;
import org.progx.bench.tune.CrossValidation.Fold;
import org.progx.internal.engine.Engine;
import org.progx.internal.fit.JavaEngine;
import org.progx.internal.models.Defaults;
import org.progx.internal.models.Family;
import org.progx.internal.models.Tuning;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The tuner's command. */
@Command(
    name = "java/bench/tune",
    sortOptions = false,
    usageHelpWidth = 100,
    description =
        "Tunes the defaults with each data set left out in turn. Prints, in Markdown, the error on"
            + " the sets left out, and what each constant is worth there.")
public final class Main implements Callable<Integer> {
  static final String DEFAULTS =
      "java/core/src/main/resources/org/progx/internal/models/defaults.txt";

  private final Path root = Path.of(System.getProperty("progx.root", "."));

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "FAMILY",
      description = "${COMPLETION-CANDIDATES}, in any case (default: all).")
  List<Family> families = List.of(Family.values());

  @Option(names = "--generations", paramLabel = "N", description = "Of each search (default: 100).")
  int generations = 100;

  @Option(
      names = "--from-shipped",
      description =
          "Start from the shipped defaults, not the plain values. That converges sooner, but a set"
              + " that they were tuned on is then not truly left out.")
  boolean fromShipped;

  @Option(
      names = "--write",
      description =
          "Put the constants tuned on all sets in defaults.txt, if they beat the shipped ones.")
  boolean write;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Seeds per scene reported (default: 5).")
  int runs = 5;

  @Option(names = "--seed", paramLabel = "N", description = "Of the searches (default: 0).")
  int seed;

  @Option(names = "--data", paramLabel = "FOLDER", description = "The data sets.")
  Path data = root.resolve("../shared/data");

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    require(generations >= 1, "--generations must be at least 1, but is " + generations);
    require(runs >= 1, "--runs must be at least 1, but is " + runs);
    require(
        Files.isDirectory(data.resolve("index")), data + " holds no data sets; give --data FOLDER");
    Corpus corpus = new Corpus(new DataSets(data), engineInUse());
    for (Family family : families) {
      tune(family, corpus);
    }
    return 0;
  }

  static Engine engineInUse() {
    return Engines.inUse() == Backend.NATIVE
        ? ServiceLoader.load(Engine.class).findFirst().orElseThrow()
        : new JavaEngine();
  }

  private void tune(Family family, Corpus corpus) throws IOException {
    System.out.printf(
        "%n## %s: %d generations from the %s values, seed %d%n",
        family.column(), generations, fromShipped ? "shipped" : "plain", seed);
    List<Constant> constants = Constant.of(Defaults.SHIPPED, family);
    Tuning shipped = Defaults.SHIPPED.of(family);
    Search search =
        new Search(constants, fromShipped ? shipped : plain(constants, shipped), generations, seed);
    TuningSet noise = corpus.noiseOf(family);
    CrossValidation tuned = CrossValidation.of(search, corpus.setsOf(family), noise, runs);
    double gain = printErrors(tuned, shipped, noise);
    printConstants(tuned, shipped, constants);
    if (write && gain <= 0) {
      System.out.printf("%nNot written: the shipped constants have the lower mean error.%n");
    } else if (write) {
      Path file = root.resolve(DEFAULTS);
      Files.writeString(file, DefaultsText.with(Files.readString(file), family, tuned.onAll()));
      System.out.printf("%nWritten to %s%n", DEFAULTS);
    }
  }

  /** The constants that are not searched stay as they are shipped. */
  private static Tuning plain(List<Constant> constants, Tuning shipped) {
    Tuning plain = shipped;
    for (Constant constant : constants) {
      if (constant.scale() != Constant.Scale.FIXED) {
        plain = constant.set(plain, constant.plain());
      }
    }
    return plain;
  }

  /** Returns by how much the tuned constants lower the sum of the sets' errors. */
  private double printErrors(CrossValidation tuned, Tuning shipped, TuningSet noise) {
    Table table = Table.of("set", "shipped", "tuned on all sets", "tuned without this set");
    double gain = 0;
    for (Fold fold : tuned.folds()) {
      gain += printRow(table, fold.leftOut(), shipped, tuned.onAll(), percent(fold.error()));
    }
    return gain + printRow(table, noise, shipped, tuned.onAll(), Table.NONE);
  }

  private double printRow(
      Table table, TuningSet set, Tuning shipped, Tuning tuned, String leftOut) {
    double before = set.error(shipped, runs);
    double after = set.error(tuned, runs);
    table.row(set.name(), percent(before), percent(after), leftOut);
    return before - after;
  }

  private static void printConstants(
      CrossValidation tuned, Tuning shipped, List<Constant> constants) {
    System.out.printf(
        "%nWorth is the rise of the error on a set left out, in points, if that constant alone is plain.%n");
    Table table =
        Table.of(
            "constant",
            "shipped",
            "tuned on all sets",
            "with one left out",
            "plain",
            "mean worth",
            "by set");
    for (Constant constant : constants) {
      double[] worth = tuned.worthOf(constant);
      DoubleSummaryStatistics values =
          tuned.folds().stream()
              .mapToDouble(fold -> constant.in(fold.tuning()))
              .summaryStatistics();
      table.row(
          constant.name(),
          Constant.text(constant.in(shipped)),
          Constant.text(constant.in(tuned.onAll())),
          Constant.text(values.getMin()) + " to " + Constant.text(values.getMax()),
          Constant.text(constant.plain()),
          points(Arrays.stream(worth).average().orElseThrow()),
          String.join(", ", Arrays.stream(worth).mapToObj(Main::points).toList()));
    }
  }

  private static String points(double share) {
    return String.format(Locale.ROOT, "%+.1f", 100 * share);
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}

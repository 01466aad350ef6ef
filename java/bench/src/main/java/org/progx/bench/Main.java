package org.progx.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.progx.Engines;
import org.progx.bench.peers.Cgal;
import org.progx.bench.scenes.DataSets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The benchmark command, which java/bench/run builds and starts. */
@Command(
    name = "java/bench/run",
    description = "Measures progx beside its peers, and prints Markdown.",
    footerHeading = "%nGroups and their sections:%n")
public final class Main implements Callable<Integer> {
  private final Path root = Path.of(System.getProperty("progx.root", "."));

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "NAME", description = "Groups or sections to run (default: speed).")
  List<String> names = List.of(Section.SPEED);

  @Option(names = "--data", paramLabel = "FOLDER", description = "The benchmark sets.")
  Path data = root.resolve("../shared/data");

  @Option(names = "--runs", paramLabel = "N", description = "Runs per scene (default: 5).")
  int runs = 5;

  @Option(names = "--no-peers", description = "Leave out OpenCV and CGAL, which are slow.")
  boolean noPeers;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    CommandLine command = new CommandLine(new Main());
    command
        .getCommandSpec()
        .usageMessage()
        .width(100)
        .footer(
            Section.ALL.stream()
                .map(s -> "  %-9s %-17s %s".formatted(s.group(), s.name(), s.title()))
                .toArray(String[]::new));
    System.exit(command.execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    List<Section> sections = sections();
    if (runs < 1) {
      throw new ParameterException(spec.commandLine(), "--runs must be at least 1, but is " + runs);
    }
    if (!Files.isDirectory(data.resolve("index"))) {
      throw new ParameterException(
          spec.commandLine(), data + " holds no benchmark sets; give --data FOLDER");
    }
    Path build = Files.createDirectories(root.resolve("build/bench"));
    Optional<Cgal> cgal =
        Optional.of(build.resolve("cgal/efficient_ransac"))
            .filter(program -> !noPeers && Files.isExecutable(program))
            .map(Cgal::new);
    Bench bench = new Bench(new DataSets(data), build, runs, !noPeers, cgal);
    System.out.printf(
        "Engine: %s %s. Java %s, %s cores, %s runs a scene. One thread unless stated.%n",
        Engines.inUse(),
        Engines.instructionSet().orElse("(plain)"),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        runs);
    for (Section section : sections) {
      System.out.printf("%n## %s (%s)%n", section.title(), section.name());
      section.body().run(bench);
    }
    return 0;
  }

  private List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    for (String name : names) {
      List<Section> named =
          Section.ALL.stream()
              .filter(s -> name.equals(s.name()) || name.equals(s.group()))
              .toList();
      if (named.isEmpty()) {
        throw new ParameterException(spec.commandLine(), "no group or section is called " + name);
      }
      sections.addAll(named);
    }
    return sections;
  }
}

package org.progx.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where results go, and in what. */
final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (default), or json for one line per input.")
  private String format = "text";

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Writes .json, or for fit .csv (a label per row) or .ply (coloured); any other name"
              + " takes the report. For fit, {} stands for each input's name.")
  private @Nullable String output;

  Format format() {
    return Arguments.keyword("--format", format, Format.values());
  }

  /** Empty for standard output, which - also names. */
  Optional<Target> target() {
    return Optional.ofNullable(output)
        .filter(name -> !name.equals("-"))
        .map(pattern -> new Target("--output", pattern));
  }

  /** The format of the report that the file takes; empty if there is no file, or it takes rows. */
  Optional<Format> fileFormat() {
    return target()
        .filter(target -> !target.hasExtension("csv") && !target.hasExtension("ply"))
        .map(
            file ->
                file.hasExtension("json") || file.hasExtension("jsonl") ? Format.JSON : format());
  }

  /** A report that goes to the file is not printed as well. */
  boolean prints() {
    return !fileFormat().equals(Optional.of(format()));
  }
}

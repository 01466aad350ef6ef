package org.progx.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code progx} command. */
@Command(
    name = "progx",
    description = "Finds every geometric structure in noisy points.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = InfoCommand.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  static final int SUCCESS = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;

  private static final String LOG_FORMAT = "java.util.logging.SimpleFormatter.format";

  private Main() {}

  /** Runs a command, and exits with 0, with 1 for bad input or with 2 for bad usage. */
  public static void main(String[] args) {
    // The library's one warning, that it falls back on Java, then reads like ours.
    System.setProperty(LOG_FORMAT, System.getProperty(LOG_FORMAT, "progx: %5$s%n"));
    // Pictures need no screen, and a stale DISPLAY must not stop them.
    System.setProperty("java.awt.headless", "true");
    System.exit(run(Streams.standard(), args));
  }

  static int run(Streams streams, String... args) {
    int status =
        new CommandLine(new Main())
            .addSubcommand(new DemoCommand(streams))
            .addSubcommand(new FitCommand(streams))
            .addSubcommand(new EvaluateCommand(streams))
            .addSubcommand(new InfoCommand(streams))
            .addSubcommand(new CommandLine.HelpCommand())
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(streams.out(), true, Charset.defaultCharset()))
            .setErr(new PrintWriter(streams.err(), true, Charset.defaultCharset()))
            .setParameterExceptionHandler((e, unused) -> badUsage(streams, e))
            .setExecutionExceptionHandler((e, command, unused) -> failure(streams, e, command))
            .execute(args);
    if (streams.out().checkError()) {
      streams.warn("standard output cannot be written");
      return BAD_INPUT;
    }
    return status;
  }

  private static int badUsage(Streams streams, ParameterException e) {
    CommandLine command = e.getCommandLine();
    streams.warn(Objects.toString(e.getMessage()));
    if (command.getParent() == null) {
      command.usage(command.getErr());
    } else {
      UnmatchedArgumentException.printSuggestions(e, command.getErr());
      streams.err().println("See 'progx " + command.getCommandName() + " --help'.");
    }
    return BAD_USAGE;
  }

  /** The API refuses an impossible option as an illegal argument, and a missing engine as state. */
  private static int failure(Streams streams, Exception e, CommandLine command) throws Exception {
    if (e instanceof IllegalArgumentException) {
      return badUsage(streams, new ParameterException(command, e.getMessage()));
    }
    if (e instanceof IOException || e instanceof IllegalStateException) {
      streams.warn(Objects.toString(e.getMessage()));
      return BAD_INPUT;
    }
    throw e;
  }
}

package org.progx.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.progx.Engines;
import org.progx.io.internal.result.Keywords;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

@Command(name = "info", description = "Shows the version, and which engine runs here and why.")
final class InfoCommand implements Callable<Integer> {
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      Properties build = new Properties();
      try (InputStream in = Version.class.getResourceAsStream("build.properties")) {
        build.load(Objects.requireNonNull(in, "build.properties"));
      }
      return new String[] {"progx " + build.getProperty("version")};
    }
  }

  private final Streams streams;

  InfoCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    streams.out().println(new Version().getVersion()[0]);
    show("engine", Keywords.of(Engines.inUse()));
    Engines.instructionSet().ifPresent(set -> show("instruction set", set));
    Engines.fallbackReason().ifPresent(reason -> show("why not native", reason));
    show("cores", Runtime.getRuntime().availableProcessors());
    show("heap limit", (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
    show("Java", System.getProperty("java.version") + ", " + System.getProperty("java.vendor"));
    show("platform", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    return Main.SUCCESS;
  }

  private void show(String name, Object value) {
    streams.out().printf("%-17s%s%n", name + ":", value);
  }
}

package org.progx.cli;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a command reads and writes. Results go to {@code out}, and all else to {@code err}.
 *
 * @param terminal whether a person is watching {@code err}
 */
record Streams(InputStream in, PrintStream out, PrintStream err, boolean terminal) {
  static Streams standard() {
    boolean terminal = !"dumb".equals(System.getenv("TERM")) && errorIsTerminal();
    return new Streams(System.in, System.out, System.err, terminal);
  }

  void warn(String message) {
    err.println("progx: " + message);
  }

  /** Java can only tell whether input and output are both terminals, so Linux is asked directly. */
  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  /** From Java 22 on a console may be no terminal, and has a method that says so. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }
}

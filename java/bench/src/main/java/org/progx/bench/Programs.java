package org.progx.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Runs other programs. */
public final class Programs {
  private Programs() {}

  /** Waits for a command to succeed, and returns what it printed. Its errors go to ours. */
  public static String output(Object... command) throws IOException {
    List<String> words = Arrays.stream(command).map(String::valueOf).toList();
    Process process =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new IOException(String.join(" ", words) + " ended with status " + status);
    }
    return output;
  }
}

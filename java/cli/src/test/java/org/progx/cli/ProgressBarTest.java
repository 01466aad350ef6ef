package org.progx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @Test
  void showsTheShareDoneOnOneLineAndClearsIt() {
    PrintStream err = new PrintStream(screen, true, UTF_8);
    Streams streams = new Streams(InputStream.nullInputStream(), System.out, err, true);
    try (ProgressBar bar = new ProgressBar(streams, 2)) {
      bar.advance();
      bar.show("fitting " + "a".repeat(200), 0.5);
      bar.draw();
    }
    String shown = screen.toString(UTF_8);
    assertThat(shown).contains("[###############-----] 2/2", "fitting a").doesNotContain("\n");
    assertThat(shown.split("\r", -1)).allMatch(line -> line.length() < 80);
    assertThat(shown).endsWith(" \r");
  }
}

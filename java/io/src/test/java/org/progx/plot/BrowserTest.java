package org.progx.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.progx.Vector3;

/** Opens a cloud's page in headless Chromium, where {@code gestures.js} handles it like a user. */
class BrowserTest {
  private static final String TITLE = "</title><b>@script@ $1 & \"scan\".ply";
  private static final Properties SEEN = new Properties();

  @BeforeAll
  static void handleThePage(@TempDir Path folder) throws IOException, InterruptedException {
    Optional<Path> chromium = findChromium();
    assumeTrue(chromium.isPresent() || "true".equals(System.getenv("CI")), "needs Chromium");
    assertThat(chromium).as("Chromium on the PATH").isPresent();

    Path page = folder.resolve("cloud.html");
    KnownFit.poleOnFloor(new Vector3(0, 0, 0)).plot().title(TITLE).write(page);
    SEEN.setProperty("source", Files.readString(page));
    try (InputStream script = BrowserTest.class.getResourceAsStream("gestures.js")) {
      Files.copy(script, folder.resolve("gestures.js"));
    }
    Files.writeString(page, "<script src='gestures.js'></script>", APPEND);

    Path dump = folder.resolve("dump.html");
    Process browser =
        new ProcessBuilder(
                chromium.get().toString(),
                "--headless",
                "--no-sandbox", // Its sandbox does not start as root, which CI is.
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=800,600",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dump.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ended").isTrue();
    } finally {
      browser.destroyForcibly();
    }
    String dom = Files.readString(dump);
    assertThat(dom).contains("<pre>");
    SEEN.load(new StringReader(dom.substring(dom.indexOf("<pre>") + 5, dom.indexOf("</pre>"))));
  }

  @Test
  void thePageNeedsNoOtherFile() {
    assertThat(SEEN.getProperty("source"))
        .doesNotContain(" src=", " href=", "url(", "://", "import");
  }

  @Test
  void itOpensOnAnUprightPoleOnAFloor() {
    assertThat(seen("start.floor.pixels")).isGreaterThan(5000);
    assertThat(seen("start.pole.height")).isGreaterThan(3 * seen("start.pole.width"));
  }

  @Test
  void draggingDownLooksFromAbove() {
    assertThat(seen("above.pole.height")).isCloseTo(seen("above.pole.width"), within(3.0));
    assertThat(seen("above.floor.height")).isGreaterThan(seen("start.floor.height"));
  }

  @Test
  void draggingSidewaysTurnsTheFloorAboutThePole() {
    assertThat(seen("turned.floor.width")).isNotCloseTo(seen("start.floor.width"), within(10.0));
    assertThat(seen("turned.pole.height")).isCloseTo(seen("start.pole.height"), within(4.0));
  }

  @Test
  void theWheelAndAPinchZoom() {
    assertThat(seen("wheeled.pole.height") / seen("start.pole.height"))
        .isCloseTo(0.55, within(0.05));
    assertThat(seen("pinched.pole.height") / seen("start.pole.height"))
        .isCloseTo(0.5, within(0.05));
  }

  @Test
  void theLegendHidesAnInstance() {
    assertThat(seen("hidden.pole.pixels")).isZero();
    assertThat(seen("hidden.floor.pixels")).isGreaterThanOrEqualTo(seen("start.floor.pixels"));
  }

  @Test
  void aFileNameStaysText() {
    assertThat(URLDecoder.decode(SEEN.getProperty("titles"), UTF_8)).isEqualTo(TITLE + TITLE);
  }

  private static double seen(String name) {
    return Double.parseDouble(SEEN.getProperty(name));
  }

  private static Optional<Path> findChromium() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(bin -> Stream.of("chromium", "google-chrome").map(name -> Path.of(bin, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}

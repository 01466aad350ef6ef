package org.progx.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.progx.Backend;
import org.progx.Energy;
import org.progx.Models;
import org.progx.ProgressiveX;
import org.progx.Vector3;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** What is settled before anything is fitted. */
class UsageTest {
  private static final class Flags {
    @Mixin ModelOptions models;
    @Mixin FitOptions options;
  }

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fot line a.csv                                 | Unmatched argument
          fit line                                       | Missing required parameter: 'FILE'
          fit lines a.csv                                | MODEL must be one of line, circle
          fit line,plane a.csv                           | line takes 2D points and plane takes 3D
          fit line,line a.csv                            | given twice
          fit line a.csv --threshhold 1                  | --threshold
          fit line a.csv --threshold -2                  | --threshold must be positive and finite
          fit line a.csv --min-support 0                 | --min-support must be at least 1, but is 0
          fit line a.csv --time-limit 0ms                | must be positive, but is '0ms'
          fit line a.csv --output=                       | --output must be a name
          fit line  a.csv                                | FILE must be a name, but is empty
          fit line a.csv --time-limit 50                 | such as 50ms
          fit line a.csv --backend gpu                   | one of auto, native, java
          fit line a.csv --format xml                    | one of text, json
          fit line a.csv --radius 1,2                    | --radius applies to circle or
          fit circle a.csv --radius 1                    | --radius must be MIN,MAX
          fit line a.csv --min-coverage 0.5              | --min-coverage applies to circle, not
          fit circle a.csv --min-coverage 50             | minCoverage must be
          fit circle a.csv --min-coverage half           | --min-coverage must be
          fit pose a.csv                                 | --intrinsics fx,fy,cx,cy
          fit line a.csv --label-cost 3                  | only to --energy truncated-quadratic
          fit line a.csv --energy truncated-quadratic    | needs --threshold
          fit line a.csv --decimal x                     | decimal mark must be
          fit line a.csv --output a.ply                  | PLY holds 3D points
          fit plane a.csv b.csv --output c.ply           | put {} in the name
          fit line a/a.csv b/a.csv --output {}.json      | would write both
          fit line - -                                   | only once
          evaluate line a.csv --runs 0                   | runs must be at least 1
          evaluate line a.csv --output b.csv             | text or JSON
          """)
  void badUsageExitsWithTwoAndNamesTheCause(String command, String cause) {
    Run run = Run.of((Object[]) command.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("progx: ").contains(cause);
  }

  @Test
  void helpIsSuccessButNoCommandIsNot() {
    assertThat(Run.of().status()).isEqualTo(2);
    assertThat(Run.of("--version").out()).matches("progx \\d+\\.\\d+\\.\\d+.*\\R");
    Run help = Run.of("fit", "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("--threshold", "vanishing-point");
  }

  @Test
  void everyFlagReachesTheFitter() {
    String command =
        "plane,cylinder --radius 0.5,inf --normal-within 0,0,1,10 --axis-within -1,0,0,5"
            + " --threshold 0.1 --min-support 9 --max-instances 8 --confidence 0.7"
            + " --spatial-coherence 6 --separate-pieces --energy truncated-quadratic"
            + " --edge-weight 0.5 --label-cost 4 --seed -3 --threads 2 --time-limit 1.5ms"
            + " --backend java";
    Flags flags = CommandLine.populateCommand(new Flags(), command.split(" ", -1));
    ProgressiveX<?, ?> expected =
        ProgressiveX.of(
                Models.plane().normalWithin(new Vector3(0, 0, 1), 10),
                Models.cylinder()
                    .radiusBetween(0.5, Double.POSITIVE_INFINITY)
                    .axisWithin(new Vector3(-1, 0, 0), 5))
            .threshold(0.1)
            .minSupport(9)
            .maxInstances(8)
            .confidence(0.7)
            .spatialCoherence(6)
            .separatePieces(true)
            .energy(Energy.truncatedQuadratic(0.5, 4))
            .seed(-3)
            .threads(2)
            .timeLimit(Duration.ofNanos(1_500_000))
            .backend(Backend.JAVA);
    assertThat(flags.options.applyTo(flags.models.fitter())).hasToString(expected.toString());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInputIsNeverOverwrittenUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("a.csv"), "1,2\n");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
    for (Object output : new Object[] {input, link, folder + "/./a.csv", folder + "/{}.csv"}) {
      Run run = Run.of("fit", "line", folder.resolve("other.csv"), input, "--output", output);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("would overwrite an input");
    }
    assertThat(input).hasContent("1,2\n");
  }

  @Test
  void anOutputThatCannotBeWrittenIsRefusedBeforeReading() {
    Run run = Run.of("fit", "line", "absent.csv", "--output", folder.resolve("absent/a.csv"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("its folder does not exist").doesNotContain("absent.csv");
  }

  @Test
  void badInputExitsWithOneAndLeavesAnOlderOutput() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.csv"), "x,y\n1,2\n3,four\n");
    Path older = Files.writeString(folder.resolve("older.json"), "older");
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Run run = Run.of("fit", "line", bad, "absent.csv", empty, "--output", older);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains(bad + ", line 3:", "absent.csv: no such file", "the folder has no file");
    assertThat(older).hasContent("older");
  }

  @Test
  void evaluateNeedsALabelColumn() {
    Run run = Run.withInput("1,2\n3,4\n", "evaluate", "line", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a column named label");
  }
}

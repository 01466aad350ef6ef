package org.progx.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.progx.Engines;
import org.progx.Instance;
import org.progx.Line;
import org.progx.Models;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import org.progx.io.PointFile;
import org.progx.io.ResultFiles;
import org.progx.io.SavedResult;

/** Whole commands, on whichever engine was built. */
class CommandsTest {
  private static final int ROWS = 300;

  @TempDir Path folder;

  @Test
  void fitPrintsASummaryAndATableOfInstances() throws IOException {
    Run run = Run.withInput(scene(), "fit", "line", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).hasSize(4);
    assertThat(run.out()).contains("2 instances and", "in 300 rows (converged", "start (");
  }

  @Test
  void theCommandLineGivesTheAnswerOfTheLibrary() throws IOException {
    Path input = write("a.csv");
    Path output = folder.resolve("a.json");
    Run run = Run.of("fit", "line", input, "--seed", 5, "--format", "json", "--output", output);
    Segmentation<Line> expected =
        ProgressiveX.of(Models.line()).seed(5).fit(PointFile.read(input).points2());
    assertThat(run.out()).isEmpty();
    assertThat(ResultFiles.readJson(output, Line.class))
        .containsExactly(new SavedResult<>(input.toString(), expected));
  }

  @Test
  void findingNothingIsSuccessAndSkippedRowsAreMentioned() {
    Run run = Run.withInput("1,2\nnan,3\n", "fit", "line", "-");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("0 instances", "too few points");
    assertThat(run.err()).contains("skipped 1 row");
  }

  @Test
  void oneBadFileIsReportedInItsPlaceAndTheRestAreFitted() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.csv"), "ply\nformat ascii 1.0\n");
    Run run = Run.of("fit", "line", write("b.csv"), bad, write("a.csv"), "--format", "json");
    List<Map<String, Object>> lines = run.json();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(bad + ", line 2: the file is cut short");
    assertThat(lines)
        .extracting(line -> line.containsKey("labels"))
        .containsExactly(true, false, true);
    assertThat(lines.get(0)).containsEntry("input", folder.resolve("b.csv").toString());
    assertThat(lines.get(1)).containsEntry("input", bad.toString()).containsKey("error");
  }

  @Test
  void eachInputCanHaveAFileOfItsOwn() throws IOException {
    Path pattern = folder.resolve("{}-planes.ply");
    Run run = Run.of("fit", "plane", write("a.csv"), write("b.csv"), "--output", pattern);
    assertThat(run.status()).isZero();
    for (String name : List.of("a-planes.ply", "b-planes.ply")) {
      assertThat(PointFile.read(folder.resolve(name)).labels().orElseThrow())
          .hasSize(ROWS)
          .contains(1, 2);
    }
  }

  @Test
  void aNameInTheCsvOfABatchIsNoFormula() throws IOException {
    Path output = folder.resolve("all.csv");
    Path other = write("a,b.csv");
    Run.withInput(scene(), "fit", "line", "-", other, "--output", output);
    List<String> lines = Files.readAllLines(output);
    assertThat(lines).hasSize(1 + 2 * ROWS).startsWith("input,row,label,residual");
    assertThat(lines.get(1)).startsWith("'-,0,");
    assertThat(lines.get(1 + ROWS)).startsWith("\"" + other + "\",0,");
  }

  @Test
  void aSequenceFollowsInstancesFromFrameToFrame() throws IOException {
    Path output = folder.resolve("frames.json");
    Run.of("fit", "line", write("1.csv"), write("2.csv"), "--sequence", "--output", output);
    assertThat(ResultFiles.readJson(output, Line.class).get(1).result().instances())
        .extracting(Instance::previousLabel)
        .containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void evaluateScoresEachSceneOfAFolderAndAllOfThem() throws IOException {
    write("a.csv");
    Files.writeString(folder.resolve("b.csv"), scene().replace(",2\n", ",0\n"));
    Files.writeString(folder.resolve("README.txt"), "Two scenes.");
    Path output = folder.resolve("scores.json");
    Run run = Run.of("evaluate", "line", folder, "--runs", 2, "--output", output);
    assertThat(run.status()).isZero();
    assertThat(run.out().lines().map(line -> line.substring(0, 7).strip()))
        .containsExactly("scene", "a.csv", "b.csv", "overall");
    List<Map<String, Object>> lines = new Run(0, Files.readString(output), "").json();
    assertThat(lines.get(0).get("errorPercent")).asInstanceOf(DOUBLE).isLessThan(5);
    assertThat(lines.get(1).get("errorPercent")).asInstanceOf(DOUBLE).isBetween(35.0, 45.0);
    assertThat(lines.get(2))
        .containsAllEntriesOf(Map.of("scenes", 2, "missed", 0.0, "worstSpurious", 1));
  }

  @Test
  void infoNamesTheEngine() {
    Run run = Run.of("info");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsIgnoringCase(Engines.inUse().name())
        .contains(Engines.instructionSet().or(Engines::fallbackReason).orElse("engine"));
  }

  private Path write(String name) throws IOException {
    return Files.writeString(folder.resolve(name), scene());
  }

  /** Two crossing planes, whose x and y are two lines, and a fifth of outliers. */
  private static String scene() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("x,y,z,label\n");
    for (int row = 0; row < ROWS; row++) {
      int label = (row % 5 + 1) / 2;
      double x = random.nextDouble();
      double onLine = (label == 1 ? x : 1 - x) + 0.001 * random.nextGaussian();
      double y = label == 0 ? random.nextDouble() : onLine;
      text.append(x + "," + y + "," + random.nextDouble() + "," + label + "\n");
    }
    return text.toString();
  }
}

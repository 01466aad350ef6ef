package org.progx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.progx.io.internal.AtomicFile;
import org.progx.io.internal.AtomicFile.Content;
import org.progx.io.internal.result.JsonWriter;
import org.progx.measure.Score;

/** Sends the scores of {@code evaluate} to standard output as they come, and to a file at last. */
final class ScoreOutput {
  private static final String OVERALL = "overall";

  private final OutputOptions options;
  private final Streams streams;
  private final List<Input> inputs;
  private final int folderLength;
  private final String rowFormat;
  private final List<Score> scores = new ArrayList<>();
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  ScoreOutput(OutputOptions options, Streams streams, List<Input> inputs) throws IOException {
    this.options = options;
    this.streams = streams;
    this.inputs = inputs;
    Optional<Target> target = options.target();
    if (target.isPresent()) {
      if (options.fileFormat().isEmpty() || target.get().isPerInput()) {
        throw new IllegalArgumentException(
            "evaluate writes one report in text or JSON, not " + target.get().pattern());
      }
      target.get().check(inputs);
    }
    folderLength = commonFolder(inputs).length();
    int longest = inputs.stream().mapToInt(input -> input.name().length()).max().orElse(0);
    int width = Math.max(OVERALL.length(), longest - folderLength);
    rowFormat = "%-" + width + "s  %8s  %10s  %7s  %6s  %8s  %12s  %14s  %9s%n";
  }

  void add(Input input, Score score) throws IOException {
    String header =
        rowFormat.formatted(
            "scene",
            "points",
            "structures",
            "error",
            "missed",
            "spurious",
            "worst missed",
            "worst spurious",
            "time (ms)");
    String text =
        (scores.isEmpty() ? header : "") + row(input.name().substring(folderLength), score);
    scores.add(score);
    emit(text, line(json -> json.writeStringField("input", input.name()), score));
  }

  void addFailure(Input input, String message) throws IOException {
    emit("", out -> JsonWriter.writeFailure(out, input.name(), message));
  }

  void finish() throws IOException {
    if (scores.isEmpty()) {
      return;
    }
    Score overall = Score.overall(scores);
    emit(
        row(OVERALL, overall),
        line(json -> json.writeNumberField("scenes", scores.size()), overall));
    if (scores.size() < inputs.size()) {
      streams.warn(
          "the overall figures cover " + scores.size() + " of " + inputs.size() + " scenes");
    }
    if (options.target().isPresent()) {
      AtomicFile.write(options.target().get().pathFor(inputs.get(0)), file::writeTo);
    }
  }

  private void emit(String text, Content json) throws IOException {
    if (options.prints() && options.format() == Format.TEXT) {
      streams.out().print(text);
    } else if (options.prints()) {
      json.writeTo(streams.out());
    }
    if (options.fileFormat().equals(Optional.of(Format.JSON))) {
      json.writeTo(file);
    } else {
      file.writeBytes(text.getBytes(UTF_8));
    }
  }

  private String row(String name, Score score) {
    return rowFormat.formatted(
        name,
        score.points(),
        score.structures(),
        String.format(Locale.ROOT, "%.2f%%", 100 * score.error()),
        String.format(Locale.ROOT, "%.1f", score.missed()),
        String.format(Locale.ROOT, "%.1f", score.spurious()),
        score.worstMissed(),
        score.worstSpurious(),
        String.format(Locale.ROOT, "%.2f", score.millis()));
  }

  private static Content line(JsonWriter.Fields subject, Score score) {
    return out ->
        JsonWriter.writeLine(
            out,
            json -> {
              subject.writeTo(json);
              writeScore(json, score);
            });
  }

  private static void writeScore(JsonGenerator json, Score score) throws IOException {
    json.writeNumberField("points", score.points());
    json.writeNumberField("structures", score.structures());
    json.writeNumberField("errorPercent", 100 * score.error());
    json.writeNumberField("missed", score.missed());
    json.writeNumberField("spurious", score.spurious());
    json.writeNumberField("worstMissed", score.worstMissed());
    json.writeNumberField("worstSpurious", score.worstSpurious());
    json.writeNumberField("millis", score.millis());
  }

  /** The folder that all the names begin with, which the table leaves out. */
  private static String commonFolder(List<Input> inputs) {
    String folder = inputs.get(0).name();
    for (Input input : inputs) {
      while (!folder.isEmpty()
          && !(folder.endsWith(File.separator) && input.name().startsWith(folder))) {
        folder = folder.substring(0, folder.length() - 1);
      }
    }
    return folder;
  }
}

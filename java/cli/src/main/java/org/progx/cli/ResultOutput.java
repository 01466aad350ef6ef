package org.progx.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.progx.GeometricModel;
import org.progx.PointSet;
import org.progx.Points3;
import org.progx.Segmentation;
import org.progx.internal.scene.frames.Layout;
import org.progx.io.ResultFiles;
import org.progx.io.SavedResult;
import org.progx.io.internal.AtomicFile;
import org.progx.io.internal.AtomicFile.Content;
import org.progx.io.internal.result.JsonWriter;
import org.progx.io.internal.result.LabeledCsv;

/** Sends the results of {@code fit} to standard output and to {@code --output}. */
final class ResultOutput {
  private final OutputOptions options;
  private final Streams streams;
  private final List<Input> inputs;

  // What one file for several inputs will hold. It is written once, at the end.
  private final List<SavedResult<GeometricModel>> results = new ArrayList<>();
  private final List<Content> reports = new ArrayList<>();

  /** Refuses an output that cannot be written, before anything is fitted. */
  ResultOutput(OutputOptions options, Streams streams, List<Input> inputs, Layout rows)
      throws IOException {
    this.options = options;
    this.streams = streams;
    this.inputs = inputs;
    Optional<Target> target = options.target();
    if (target.isPresent() && target.get().hasExtension("ply")) {
      if (rows != Layout.POINTS3) {
        throw new IllegalArgumentException(
            "PLY holds 3D points, not " + rows + "; write .csv or .json");
      }
      target.get().requireOneInputEach(inputs);
    }
    if (target.isPresent()) {
      target.get().check(inputs);
    }
  }

  void add(Input input, PointSet points, Segmentation<GeometricModel> result) throws IOException {
    if (options.prints() && options.format() == Format.TEXT) {
      streams.out().print(TextReport.of(input.name(), result));
    } else if (options.prints()) {
      ResultFiles.writeJson(streams.out(), input.name(), result);
    }
    Optional<Content> report = options.fileFormat().map(f -> report(f, input.name(), result));
    if (isShared()) {
      results.add(new SavedResult<>(input.name(), result));
      report.ifPresent(reports::add);
    } else if (options.target().isPresent()) {
      Target target = options.target().get();
      Path file = target.pathFor(input);
      if (report.isPresent()) {
        AtomicFile.write(file, report.get());
      } else if (target.hasExtension("ply")) {
        ResultFiles.writePly(file, (Points3) points, result);
      } else {
        ResultFiles.writeCsv(file, points, result);
      }
    }
  }

  /** JSON keeps one line for each input. */
  void addFailure(Input input, String message) throws IOException {
    Content line = out -> JsonWriter.writeFailure(out, input.name(), message);
    if (options.prints() && options.format() == Format.JSON) {
      line.writeTo(streams.out());
    }
    if (isShared() && options.fileFormat().equals(Optional.of(Format.JSON))) {
      reports.add(line);
    }
  }

  /** If every input failed, an older file of that name is left as it is. */
  void finish() throws IOException {
    if (!results.isEmpty()) {
      AtomicFile.write(options.target().orElseThrow().pathFor(inputs.get(0)), this::writeShared);
    }
  }

  private boolean isShared() {
    return inputs.size() > 1 && options.target().filter(file -> !file.isPerInput()).isPresent();
  }

  private void writeShared(OutputStream out) throws IOException {
    if (options.fileFormat().isEmpty()) {
      LabeledCsv.writeBatch(out, results);
    }
    for (Content report : reports) {
      report.writeTo(out);
    }
  }

  private static Content report(Format format, String name, Segmentation<GeometricModel> result) {
    return switch (format) {
      case TEXT -> out -> out.write(TextReport.of(name, result).getBytes(UTF_8));
      case JSON -> out -> ResultFiles.writeJson(out, name, result);
    };
  }
}

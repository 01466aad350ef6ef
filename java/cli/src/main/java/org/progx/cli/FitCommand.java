package org.progx.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.progx.GeometricModel;
import org.progx.Instance;
import org.progx.PointSet;
import org.progx.ProgressiveX;
import org.progx.Segmentation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fit", description = "Finds every instance of the models in each input.")
final class FitCommand implements Callable<Integer> {
  /** Smaller fits end before the bar appears, and snapshots would only add to their time. */
  private static final int ROWS_WORTH_WATCHING = 100_000;

  @Mixin private InputOptions files = new InputOptions();
  @Mixin private FitOptions options = new FitOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private PlotOptions plot = new PlotOptions();

  @Option(
      names = "--sequence",
      description = "Takes the inputs as frames: each fit starts from the result before it.")
  private boolean sequence;

  private final Streams streams;
  private @Nullable Segmentation<GeometricModel> previous;

  FitCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    ModelOptions models = files.models();
    ProgressiveX<PointSet, GeometricModel> fitter = options.applyTo(models.fitter());
    List<Input> inputs = files.inputs(streams.in());
    ResultOutput results = new ResultOutput(output, streams, inputs, models.rows());
    plot.check(inputs, models.rows(), output.target());
    Batch.Work work =
        (input, progress) -> {
          PointSet points = input.points();
          progress.show("fitting " + input.name(), 0);
          Segmentation<GeometricModel> result = fit(fitter, points, progress);
          previous = sequence ? result : null;
          return () -> {
            warnOfSkippedRows(input, result);
            results.add(input, points, result);
            plot.draw(input, points, result);
          };
        };
    int status = Batch.run(streams, inputs, work, results::addFailure);
    results.finish();
    return status;
  }

  private Segmentation<GeometricModel> fit(
      ProgressiveX<PointSet, GeometricModel> fitter, PointSet points, ProgressBar progress) {
    if (!progress.isVisible() || points.size() < ROWS_WORTH_WATCHING) {
      return previous == null ? fitter.fit(points) : fitter.fitFrom(previous, points);
    }
    Consumer<Segmentation<?>> listener = snapshot -> show(snapshot, progress);
    return previous == null
        ? fitter.fit(points, listener)
        : fitter.fitFrom(previous, points, listener);
  }

  /** A fit ends when nothing more is likely, so the rows explained are all that can be shown. */
  private static void show(Segmentation<?> snapshot, ProgressBar progress) {
    double explained =
        snapshot.instances().stream().mapToDouble(Instance::support).sum()
            / Math.max(1, snapshot.size() - snapshot.skippedRows());
    String found = TextReport.count(snapshot.instances().size(), "instance");
    progress.show(found + ", " + Math.round(100 * explained) + "% of rows", explained);
  }

  private void warnOfSkippedRows(Input input, Segmentation<?> result) {
    if (result.skippedRows() > 0) {
      streams.warn(
          "%s: skipped %s with a missing or infinite value; counted among the outliers"
              .formatted(input.name(), TextReport.count(result.skippedRows(), "row")));
    }
  }
}

package org.progx.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.progx.PointSet;
import org.progx.measure.Evaluation;
import org.progx.measure.LabeledScene;
import org.progx.measure.Score;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    description = "Measures error and time against each input's label column.")
final class EvaluateCommand implements Callable<Integer> {
  /** Long enough to load an engine and for HotSpot to compile the hot loops. */
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  @Mixin private InputOptions files = new InputOptions();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Fits of each scene, each with its own seed and row order. Default: 5.")
  private int runs = 5;

  @Mixin private FitOptions options = new FitOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private PlotOptions plot = new PlotOptions();

  private final Streams streams;
  private boolean warm;

  EvaluateCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    ModelOptions models = files.models();
    var fitter = options.applyTo(models.fitter().threads(1));
    Evaluation<PointSet> evaluation = Evaluation.of(fitter, runs, options.seed());
    List<Input> inputs = files.inputs(streams.in());
    ScoreOutput scores = new ScoreOutput(output, streams, inputs);
    plot.check(inputs, models.rows(), output.target());
    Batch.Work work =
        (input, progress) -> {
          LabeledScene<PointSet> scene = input.labeled();
          progress.show("fitting " + input.name(), 0);
          if (!warm) {
            evaluation.warmUp(scene.points(), WARM_UP);
            warm = true;
          }
          Score score = evaluation.score(scene);
          return () -> {
            scores.add(input, score);
            if (plot.isWanted()) {
              plot.draw(input, scene.points(), fitter.fit(scene.points()));
            }
          };
        };
    int status = Batch.run(streams, inputs, work, scores::addFailure);
    scores.finish();
    return status;
  }
}

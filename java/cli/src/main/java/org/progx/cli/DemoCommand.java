package org.progx.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.progx.GeometricModel;
import org.progx.PointSet;
import org.progx.Segmentation;
import org.progx.cli.demo.Demo;
import org.progx.cli.demo.DemoScene;
import org.progx.io.internal.result.Keywords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "demo", description = "Fits a generated scene, and draws it in demo-NAME.png.")
final class DemoCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = {
        "street (default): planes and cylinders",
        "bicycle: lines and circles",
        "building: homographies",
        "boxes: fundamental matrices",
        "traffic: motions",
        "city: vanishing points",
        "crates: poses"
      })
  private @Nullable String name;

  @Mixin private FitOptions options = new FitOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private PlotOptions plot = new PlotOptions();

  private final Streams streams;

  private record DemoInput(String name, String title, DemoScene scene) implements Input {
    /** There is no such file. It gives a {@code {}} in a flag the scene's name. */
    @Override
    public List<Path> files() {
      return List.of(Path.of(name));
    }

    @Override
    public PointSet points() {
      return scene.truth().points();
    }

    @Override
    public List<BufferedImage> images() {
      return scene.images();
    }
  }

  DemoCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    Demo demo = name == null ? Demo.STREET : Arguments.keyword("NAME", name, Demo.values());
    var models = new ModelOptions(demo.models(), demo.intrinsics());
    var input = new DemoInput(Keywords.of(demo), demo.title(), demo.scene());
    Path picture = plot.orElse("demo-{}.png").pathFor(input);
    var results = new ResultOutput(output, streams, List.of(input), models.rows());
    plot.check(List.of(input), models.rows(), output.target());

    Segmentation<GeometricModel> result = options.applyTo(models.fitter()).fit(input.points());
    results.add(input, input.points(), result);
    plot.draw(input, input.points(), result);
    streams.err().println("The picture is in " + picture);
    if (name == null) {
      streams.err().println("Other scenes: progx demo " + otherNames());
    }
    return Main.SUCCESS;
  }

  private static String otherNames() {
    return Arrays.stream(Demo.values()).skip(1).map(Keywords::of).collect(Collectors.joining("|"));
  }
}

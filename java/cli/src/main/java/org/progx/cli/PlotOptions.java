package org.progx.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.progx.PointSet;
import org.progx.Segmentation;
import org.progx.internal.scene.frames.Layout;
import org.progx.plot.Plot;
import picocli.CommandLine.Option;

/** The picture of each result. */
final class PlotOptions {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "Draws the result as .png, .svg or .html, in which a cloud rotates. {} stands for each"
              + " input's name.")
  private @Nullable String file;

  @Option(
      names = "--over",
      paramLabel = "IMAGE",
      description = "Draws over the image that a point file was made from. Twice for matches.")
  private List<Path> backdrops = new ArrayList<>();

  /** Names the picture, unless the flag did, and returns the name in force. */
  Target orElse(String name) {
    file = file == null ? name : file;
    return new Target("--plot", file);
  }

  /** Refuses a picture that cannot be drawn or written, before anything is fitted. */
  void check(List<Input> inputs, Layout rows, Optional<Target> output) throws IOException {
    if (file == null) {
      require(backdrops.isEmpty(), "--over applies only with --plot");
      return;
    }
    var target = new Target("--plot", file);
    require(
        Stream.of("png", "svg", "html").anyMatch(target::hasExtension),
        "--plot must end in .png, .svg or .html, but is '" + file + "'");
    int views = rows == Layout.MATCHES ? 2 : rows == Layout.POINTS3 ? 0 : 1;
    require(
        backdrops.isEmpty() || backdrops.size() == views,
        "the number of --over images for %s must be %s, but is %s"
            .formatted(rows, views, backdrops.size()));
    target.requireOneInputEach(inputs);
    target.check(inputs);
    for (Input input : inputs) {
      Path picture = target.pathFor(input);
      requireSpared(target, picture, backdrops);
      if (output.isPresent()) {
        Path results = output.get().pathFor(input);
        requireSpared(target, picture, List.of(results));
        requireSpared(output.get(), results, backdrops);
      }
    }
  }

  boolean isWanted() {
    return file != null;
  }

  void draw(Input input, PointSet points, Segmentation<?> result) throws IOException {
    if (file != null) {
      List<BufferedImage> images =
          backdrops.isEmpty() ? input.images() : ImageInput.read(backdrops, 0);
      Plot plot = Plot.of(points, result).title(input.title());
      plot = images.isEmpty() ? plot : plot.over(images.toArray(BufferedImage[]::new));
      plot.write(new Target("--plot", file).pathFor(input));
    }
  }

  private static void requireSpared(Target target, Path written, List<Path> others)
      throws IOException {
    for (Path other : others) {
      require(
          !isSameFile(written, other),
          target.flag() + " would overwrite " + other + "; choose another name");
    }
  }

  private static boolean isSameFile(Path first, Path second) throws IOException {
    return (Files.exists(first) && Files.exists(second))
        ? Files.isSameFile(first, second)
        : first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}

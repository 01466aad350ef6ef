package org.progx.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.progx.PointSet;
import org.progx.internal.scene.frames.Layout;
import org.progx.io.PointFile;
import org.progx.io.TextFormat;
import org.progx.measure.LabeledScene;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The models, the files to read for them, and the flags that settle an ambiguous one. */
final class InputOptions {
  private static final String STANDARD_INPUT = "-";
  private static final Map<String, Character> SEPARATORS =
      Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ');
  private static final Map<String, Character> MARKS = Map.of("point", '.', "comma", ',');

  @Mixin private ModelOptions models = new ModelOptions();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A text table, a PLY, PCD, LAS, NPY or MAT file, a folder of them, or - for standard"
              + " input. For fit also two images, one image, or a video or folder of frames.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "A,B,...",
      description = "The columns of the coordinates, in order, by name or by number from 1.")
  private @Nullable String columns;

  @Option(
      names = "--separator",
      paramLabel = "C",
      description = "Between cells: a character, tab or space. Default: detected.")
  private @Nullable String separator;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma. Default: detected.")
  private @Nullable String decimal;

  @Mixin private ImageOptions images = new ImageOptions();

  private interface Opener {
    PointFile open() throws IOException;
  }

  private record FileInput(String name, List<Path> files, Layout rows, Opener opener)
      implements Input {
    @Override
    public PointSet points() throws IOException {
      return pointsOf(opener.open());
    }

    @Override
    public LabeledScene<PointSet> labeled() throws IOException {
      PointFile file = opener.open();
      return new LabeledScene<>(pointsOf(file), file.labels().orElseThrow(this::withoutLabels));
    }

    private PointSet pointsOf(PointFile file) throws IOException {
      return switch (rows) {
        case POINTS2 -> file.points2();
        case POINTS3 -> file.points3();
        case MATCHES -> file.matches();
        case TRACKS -> file.tracks();
        case SEGMENTS -> file.segments();
        case CORRESPONDENCES -> file.correspondences();
      };
    }
  }

  /** An argument that is wrong already. It fails in its turn, so that the others are fitted. */
  private record Unreadable(String name, String reason) implements Input {
    @Override
    public List<Path> files() {
      return List.of();
    }

    @Override
    public PointSet points() throws IOException {
      throw new IOException(name + ": " + reason);
    }

    @Override
    public LabeledScene<PointSet> labeled() throws IOException {
      throw new IOException(name + ": " + reason);
    }
  }

  ModelOptions models() {
    return models;
  }

  /** One input for each file or pair of images, in the order given. */
  List<Input> inputs(InputStream standardInput) {
    Layout rows = models.rows();
    if (Collections.frequency(arguments, STANDARD_INPUT) > 1) {
      throw new IllegalArgumentException("standard input can be read only once");
    }
    if (arguments.contains("")) {
      // As from an unset shell variable. As a path it would be the working folder.
      throw new IllegalArgumentException("FILE must be a name, but is empty");
    }
    TextFormat format = format();
    List<Input> inputs = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty()) {
      String argument = rest.removeFirst();
      if (argument.equals(STANDARD_INPUT)) {
        Opener opener = () -> chosen(PointFile.read(standardInput, "standard input", format));
        inputs.add(new FileInput(argument, redirectedFile(), rows, opener));
      } else {
        inputs.addAll(named(argument, rest, rows, format));
      }
    }
    images.requireFlagsUsed();
    return inputs;
  }

  private List<Input> named(String argument, Deque<String> rest, Layout rows, TextFormat format) {
    try {
      Path path = Path.of(argument);
      Optional<Input> pictured = images.take(path, rest, rows);
      if (pictured.isPresent()) {
        return List.of(pictured.get());
      }
      if (!Files.isDirectory(path)) {
        return List.of(file(argument, path, rows, format));
      }
      return PointFolder.list(path).stream()
          .map(file -> file(file.toString(), file, rows, format))
          .toList();
    } catch (InvalidPathException e) {
      return List.of(
          new Unreadable(argument, "not a valid name here; if it is not ASCII, set LANG=C.UTF-8"));
    } catch (IOException e) {
      return List.of(new Unreadable(argument, String.valueOf(e.getMessage())));
    }
  }

  private Input file(String name, Path file, Layout rows, TextFormat format) {
    return new FileInput(name, List.of(file), rows, () -> chosen(PointFile.read(file, format)));
  }

  private PointFile chosen(PointFile file) {
    return columns == null ? file : file.columns(columns.strip().split("\\s*,\\s*", -1));
  }

  private TextFormat format() {
    TextFormat format = TextFormat.detect();
    if (separator != null) {
      format = format.separator(Arguments.character("--separator", separator, SEPARATORS));
    }
    return decimal == null
        ? format
        : format.decimalMark(Arguments.character("--decimal", decimal, MARKS));
  }

  private static List<Path> redirectedFile() {
    Path link = Path.of("/dev/stdin");
    return Files.isRegularFile(link) ? List.of(link) : List.of();
  }
}

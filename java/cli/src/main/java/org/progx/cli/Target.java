package org.progx.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The file that a flag asks for. A {@code {}} in it stands for each input's name without its folder
 * and extension.
 */
record Target(String flag, String pattern) {
  private static final String PLACEHOLDER = "{}";

  Target {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException(flag + " must be a name, but is empty");
    }
  }

  boolean isPerInput() {
    return pattern.contains(PLACEHOLDER);
  }

  boolean hasExtension(String extension) {
    return pattern.toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  Path pathFor(Input input) {
    if (!isPerInput() || input.files().isEmpty()) {
      return Path.of(pattern.replace(PLACEHOLDER, "stdin"));
    }
    String name = String.valueOf(input.files().get(0).getFileName());
    return Path.of(pattern.replace(PLACEHOLDER, name.replaceFirst("(?<=.)\\.[^.]*$", "")));
  }

  /** For a format that holds a single scene. */
  void requireOneInputEach(List<Input> inputs) {
    if (inputs.size() > 1 && !isPerInput()) {
      throw new IllegalArgumentException(
          "%s %s holds one input, but there are %s; put {} in the name for each input's own"
              .formatted(flag, pattern, inputs.size()));
    }
  }

  /** Refuses, before any work is done, what would lose an input or a result. */
  void check(List<Input> inputs) throws IOException {
    Set<Path> sources = new HashSet<>();
    for (Input input : inputs) {
      for (Path file : input.files()) {
        sources.add(resolved(file));
      }
    }
    Map<Path, Input> taken = new HashMap<>();
    for (Input input : isPerInput() ? inputs : inputs.subList(0, 1)) {
      Path path = pathFor(input);
      if (sources.contains(resolved(path))) {
        throw new IllegalArgumentException(
            flag + " " + path + " would overwrite an input; choose another name");
      }
      Input other = input.files().isEmpty() ? null : taken.put(resolved(path), input);
      if (other != null) {
        throw new IllegalArgumentException(
            "%s would write both %s and %s to %s"
                .formatted(flag, other.name(), input.name(), path));
      }
      requireWritable(path);
    }
  }

  /** Links are followed. A hard link needs no care, since a rename leaves its other names alone. */
  private static Path resolved(Path path) throws IOException {
    return Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
  }

  private static void requireWritable(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (Files.isDirectory(path) || folder == null) {
      throw new IOException(path + ": cannot be written: it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException(path + ": cannot be written: its folder does not exist");
    }
    if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw new IOException(path + ": cannot be written: permission denied");
    }
  }
}

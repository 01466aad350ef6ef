package org.progx.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The point files in a folder. */
final class PointFolder {
  /** Hopkins 155 is distributed with a folder for each scene. */
  private static final int DEPTH = 2;

  private static final String EXTENSIONS = "csv|tsv|txt|xyz|pts|pwn|asc|ply|pcd|las|laz|npy|mat";
  private static final Pattern POINT_FILE =
      Pattern.compile(
          "(?!\\.|readme|licen[cs]e).*\\.(" + EXTENSIONS + ")", Pattern.CASE_INSENSITIVE);

  private PointFolder() {}

  /** In order of name. The files of its subfolders are taken only if it has none of its own. */
  static List<Path> list(Path folder) throws IOException {
    for (int depth = 1; depth <= DEPTH; depth++) {
      try (Stream<Path> all = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
        List<Path> files = all.filter(PointFolder::isPointFile).sorted().toList();
        if (!files.isEmpty()) {
          return files;
        }
      } catch (IOException | UncheckedIOException e) {
        throw new IOException("the folder cannot be listed", e);
      }
    }
    throw new IOException("the folder has no file that ends in " + EXTENSIONS.replace("|", ", "));
  }

  static boolean isPointFile(Path file) {
    return !Files.isDirectory(file) && POINT_FILE.matcher(file.getFileName().toString()).matches();
  }
}

package org.progx.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.progx.PointSet;
import org.progx.measure.LabeledScene;

/** One scene named on the command line. Nothing is read until it is asked for. */
interface Input {
  /** As it was typed. */
  String name();

  /** What it is read from, and so what must never be written to. */
  List<Path> files();

  /** The message of a failure begins with the input's name. */
  PointSet points() throws IOException;

  /** The line above its picture. It has no folder, since pictures get passed on. */
  default String title() {
    return name().equals("-") ? "" : String.valueOf(Path.of(name()).getFileName());
  }

  /** What to draw the points over, if anything. */
  default List<BufferedImage> images() throws IOException {
    return List.of();
  }

  /** The points with their ground truth. */
  default LabeledScene<PointSet> labeled() throws IOException {
    throw withoutLabels();
  }

  default IOException withoutLabels() {
    return new IOException(name() + ": evaluate needs the ground truth, in a column named label");
  }
}

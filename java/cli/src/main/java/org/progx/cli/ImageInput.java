package org.progx.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.progx.PointSet;
import org.progx.opencv.Images;

/**
 * Points that OpenCV finds.
 *
 * @param sources an image, two images, a video or a folder of frames
 * @param frame the frame that a picture of the result shows
 */
record ImageInput(List<Path> sources, List<Path> files, int frame, Detector detector)
    implements Input {
  interface Detector {
    PointSet detect() throws IOException;
  }

  @Override
  public String name() {
    return sources.stream().map(Path::toString).collect(Collectors.joining(" + "));
  }

  @Override
  public String title() {
    return sources.stream()
        .map(path -> String.valueOf(path.getFileName()))
        .collect(Collectors.joining(" + "));
  }

  @Override
  public PointSet points() throws IOException {
    return detector.detect();
  }

  @Override
  public List<BufferedImage> images() throws IOException {
    return read(sources, frame);
  }

  static List<BufferedImage> read(List<Path> sources, int frame) throws IOException {
    List<BufferedImage> images = new ArrayList<>();
    for (Path source : sources) {
      images.add(Images.read(source, frame));
    }
    return images;
  }
}

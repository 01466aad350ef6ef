package org.progx.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.progx.Vector3;

/** A cloud as a camera sees it: the extent of the picture, and the size to draw each point at. */
final class CloudView {
  // Shares of the picture's longer side: the cells in which density is measured, and dot radii.
  private static final double CELL = 1 / 120.0;
  private static final double MIN_DOT = 1 / 1100.0;
  private static final double MAX_DOT = 1 / 420.0;
  private static final double OUTLIER_DOT = 1 / 1000.0;

  /** A dot's radius over the spacing of the points. At this, random points leave few holes. */
  private static final double DOT_OVERLAP = 1.0;

  private final Cloud cloud;
  private final Camera camera;
  private final List<List<Vector3>> projected = new ArrayList<>();
  private final Range x;
  private final Range y;

  CloudView(Cloud cloud, Camera camera) {
    this.cloud = cloud;
    this.camera = camera;
    for (int label = 0; label <= cloud.instanceCount(); label++) {
      projected.add(cloud.points(label).stream().map(camera::project).toList());
    }
    Range across = range(Vector3::x);
    Range down = range(Vector3::y);
    x = across.paddedBeside(down);
    y = down.paddedBeside(across);
  }

  Cloud cloud() {
    return cloud;
  }

  Camera camera() {
    return camera;
  }

  Range x() {
    return x;
  }

  Range y() {
    return y;
  }

  /** What {@link Camera#project} gives for each of a label's points. */
  List<Vector3> projected(int label) {
    return projected.get(label);
  }

  /** The RGB of each of a label's points. */
  int[] colors(int label) {
    Vector3 light = camera.light();
    return cloud.points(label).stream()
        .mapToInt(p -> Palette.shaded(Palette.color(label), cloud.brightness(label, p, light)))
        .toArray();
  }

  /** In the units of the projection: enough to close a dense surface. Outliers stay fine. */
  double dotRadius(int label) {
    double side = Math.max(x.length(), y.length());
    if (label == 0) {
      return OUTLIER_DOT * side;
    }
    Set<List<Long>> cells = new HashSet<>();
    for (Vector3 point : projected(label)) {
      cells.add(List.of(Math.round(point.x() / side / CELL), Math.round(point.y() / side / CELL)));
    }
    double spacing = CELL * Math.sqrt(cells.size() / (projected(label).size() + 1.0));
    return side * Math.max(MIN_DOT, Math.min(MAX_DOT, DOT_OVERLAP * spacing));
  }

  private Range range(ToDoubleFunction<Vector3> coordinate) {
    return Range.framing(
        projected.stream()
            .map(points -> points.stream().mapToDouble(coordinate).toArray())
            .toArray(double[][]::new));
  }
}

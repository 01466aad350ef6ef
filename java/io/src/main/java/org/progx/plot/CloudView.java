package org.progx.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.progx.Vector3;

/** A cloud as a camera sees it: the extent of the picture, and the size to draw each point at. */
final class CloudView {
  // Shares of the picture's longer side: the cells in which density is measured, and dot radii.
  private static final double CELL = 1 / 120.0;
  private static final double MIN_DOT = 1 / 900.0;
  private static final double MAX_DOT = 1 / 300.0;

  /** Share of that side. Points spaced more widely would close their surface only as blots. */
  private static final double MAX_CLOSED_SPACING = 1 / 450.0;

  /** The radius of separate dots, as a share of that side, times the root of their number. */
  private static final double STIPPLE = 0.25;

  private final Cloud cloud;
  private final Camera camera;
  private final List<List<Vector3>> projected = new ArrayList<>();
  private final Range x;
  private final Range y;
  private final double stipple;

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
    stipple = STIPPLE / Math.sqrt(projected.stream().mapToInt(List::size).sum());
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
    Color color = Palette.color(cloud.scene().style(label));
    return cloud.points(label).stream()
        .mapToInt(p -> Palette.shaded(color, cloud.brightness(label, p, light)))
        .toArray();
  }

  /** In the units of the projection: enough to close a dense surface, and fine for a sparse one. */
  double dotRadius(int label) {
    double side = Math.max(x.length(), y.length());
    double spacing = label == 0 ? 1 : spacing(projected(label), side);
    double share = spacing <= MAX_CLOSED_SPACING ? spacing : stipple;
    return side * Math.max(MIN_DOT, Math.min(MAX_DOT, share));
  }

  /** The mean distance between neighbours in the picture, as a share of a side. */
  private static double spacing(List<Vector3> points, double side) {
    long cells =
        points.stream()
            .mapToLong(
                p -> (Math.round(p.x() / side / CELL) << 32) + Math.round(p.y() / side / CELL))
            .distinct()
            .count();
    return CELL * Math.sqrt((cells + 1.0) / points.size());
  }

  private Range range(ToDoubleFunction<Vector3> coordinate) {
    return Range.framing(
        projected.stream()
            .map(points -> points.stream().mapToDouble(coordinate).toArray())
            .toArray(double[][]::new));
  }
}

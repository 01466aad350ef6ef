package org.progx.cli.demo;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.progx.Segments;
import org.progx.Vector2;
import org.progx.Vector3;

/** The edges of the windows of city blocks, in three directions, and stray segments. */
final class City {
  /** Metres from one window to the next, both ways. */
  private static final double BAY = 4;

  private static final List<Box> BLOCKS =
      List.of(
          new Box(-20, 0, 0, new Vector3(16, 16, 16)),
          new Box(0, 20, 0, new Vector3(16, 16, 20)),
          new Box(0, 0, 0, new Vector3(16, 16, 24)));

  private City() {}

  static DemoScene scene() {
    var sketch = new Sketch(Shot.NOISE);
    var shot = new Shot(Shot.lens(560), new Vector3(24, -27, 2), new Vector3(0, 0, 12.5), BLOCKS);
    for (var axis : List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1))) {
      List<double[]> segments =
          BLOCKS.stream()
              .flatMap(block -> block.faces().stream().filter(face -> face.v().z() > 0))
              .flatMap(wall -> windowEdges(wall).stream())
              .filter(ends -> Math.abs(ends.get(1).minus(ends.get(0)).normalized().dot(axis)) > 0.5)
              .filter(ends -> ends.stream().allMatch(shot::sees))
              .map(ends -> Shot.row(ends.stream().map(shot::project).toList()))
              .toList();
      Iterator<double[]> each = segments.iterator();
      sketch.structure(segments.size(), each::next);
    }
    sketch.outliers(40, () -> straySegment(sketch));
    return sketch.finish(Segments::of, shot.image());
  }

  private static List<List<Vector3>> windowEdges(Face wall) {
    double across = BAY / wall.u().length();
    double up = BAY / wall.v().length();
    List<List<Vector3>> edges = new ArrayList<>();
    for (int column = 0; (column + 0.5) * across < 1; column++) {
      for (int floor = 0; (floor + 0.5) * up < 1; floor++) {
        Vector3 corner = wall.at((column + 0.15) * across, (floor + 0.2) * up);
        List<Vector3> window =
            new Face(corner, wall.u().times(0.7 * across), wall.v().times(0.6 * up)).corners();
        for (int i = 0; i < window.size(); i++) {
          edges.add(List.of(window.get(i), window.get((i + 1) % window.size())));
        }
      }
    }
    return edges;
  }

  private static double[] straySegment(Sketch sketch) {
    Vector2 start = Shot.anyPixel(sketch);
    Vector2 direction = new Vector2(sketch.between(-1, 1), sketch.between(-1, 1)).normalized();
    return Shot.row(List.of(start, start.plus(direction.times(sketch.between(20, 45)))));
  }
}

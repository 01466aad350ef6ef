package org.progx.plot;

import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Splits the points of a plane into connected patches, so that strays stretch no outline. */
final class Patches {
  /** The side of a cell over the mean spacing of the points. Few such cells are empty by chance. */
  private static final double CELL_SPACINGS = 2.5;

  /** Cells along the longer side at most, so that the lines of a scan stay connected. */
  private static final int MAX_CELLS = 40;

  /** Share of the mean count of an occupied cell, below which a cell holds only strays. */
  private static final double MIN_FILL = 0.2;

  /** Share of the points that a patch needs. */
  private static final double MIN_SHARE = 0.05;

  private Patches() {}

  /** Points are connected through the occupied cells of a grid. */
  static List<List<Point2D>> of(List<Point2D> points) {
    double width = extent(points, Point2D::getX);
    double height = extent(points, Point2D::getY);
    double spacing = Math.sqrt(width * height / points.size());
    double side = Math.max(CELL_SPACINGS * spacing, Math.max(width, height) / MAX_CELLS);
    Map<Point, List<Point2D>> cells = new LinkedHashMap<>();
    for (Point2D point : points) {
      var cell =
          new Point((int) Math.floor(point.getX() / side), (int) Math.floor(point.getY() / side));
      cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(point);
    }
    double least = MIN_FILL * points.size() / cells.size();
    cells.values().removeIf(cell -> cell.size() < least);
    List<List<Point2D>> patches = new ArrayList<>();
    while (!cells.isEmpty()) {
      patches.add(removePatch(cells));
    }
    return patches.stream().filter(patch -> patch.size() >= MIN_SHARE * points.size()).toList();
  }

  private static List<Point2D> removePatch(Map<Point, List<Point2D>> cells) {
    List<Point2D> patch = new ArrayList<>();
    Deque<Point> reached = new ArrayDeque<>(List.of(cells.keySet().iterator().next()));
    while (!reached.isEmpty()) {
      Point cell = reached.pop();
      List<Point2D> points = cells.remove(cell);
      if (points != null) {
        patch.addAll(points);
        reached.addAll(
            List.of(
                new Point(cell.x - 1, cell.y),
                new Point(cell.x + 1, cell.y),
                new Point(cell.x, cell.y - 1),
                new Point(cell.x, cell.y + 1)));
      }
    }
    return patch;
  }

  private static double extent(List<Point2D> points, ToDoubleFunction<Point2D> coordinate) {
    return Range.framing(new double[][] {points.stream().mapToDouble(coordinate).toArray()})
        .length();
  }
}

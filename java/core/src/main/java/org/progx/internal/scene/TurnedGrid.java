package org.progx.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Patches.Length;

/**
 * The steps in depth of a camera's cloud that has been turned into another frame. They show as
 * patches that are exactly flat, and all parallel.
 */
final class TurnedGrid {
  // Shares of a patch's radius: the roughness of an exact one, and the thickness of a layer.
  private static final double EXACT = 0.01;
  private static final double LAYER_THICKNESS = 0.03;

  // Patches that are looked at, and exact ones whose normal is tried.
  private static final int MOST_PATCHES = 1 << 16;
  private static final int TRIES = 32;

  // So many exact patches must be within a degree of one direction.
  private static final int LEAST_PARALLEL = 16;
  private static final double PARALLEL_COSINE = 0.99985;

  private record Patch(Vec3 normal, float radius) {}

  private TurnedGrid() {}

  /** From the level that has every point. Null if there are no such steps. */
  static @Nullable Grid of(Points points, Level level) {
    List<Patch> exact = new ArrayList<>();
    for (int point = 0; point < level.size; point += 1 + level.size / MOST_PATCHES) {
      float radius = level.length(point, Length.RADIUS);
      if (level.isSheet(point) && level.length(point, Length.ROUGHNESS) < EXACT * radius) {
        exact.add(new Patch(level.normal(point), radius));
      }
    }
    List<Patch> most = List.of();
    for (int i = 0; i < exact.size(); i += 1 + exact.size() / TRIES) {
      List<Patch> parallel = parallelTo(exact.get(i), exact);
      most = parallel.size() > most.size() ? parallel : most;
    }
    if (most.size() < LEAST_PARALLEL) {
      return null;
    }
    Mat3 normals = Mat3.ZERO;
    double radii = 0;
    for (Patch patch : most) {
      normals = normals.plus(patch.normal.outer(patch.normal));
      radii += patch.radius;
    }
    Grid grid =
        new Grid(points, Scatter.greatestDirection(normals), LAYER_THICKNESS * radii / most.size());
    return grid.hasSteps() ? grid : null;
  }

  private static List<Patch> parallelTo(Patch one, List<Patch> patches) {
    return patches.stream()
        .filter(other -> Math.abs(other.normal.dot(one.normal)) > PARALLEL_COSINE)
        .toList();
  }
}

package org.progx.internal.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.Stage;
import org.progx.internal.engine.Input;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.frames.Frame;

/**
 * All the distinct points of a 2D or 3D input, and what their neighbourhoods look like at each
 * scale. A sparser level sees across the noise of a dense scan, its scan lines and its steps in
 * depth.
 *
 * @param points with the caller's normals, of length 1 or 0, if there are any
 * @param pointOfRow -1 for a row that is not finite, or far beyond the scene
 * @param levels the first has every point
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Survey(Points points, int[] pointOfRow, Grid grid, List<Level> levels) {
  /** Null if the rows are too few for a neighbourhood, or the budget is spent on the way. */
  public static @Nullable Survey make(
      Input input, Frame frame, RowKeys keys, Workers workers, Budget budget) {
    budget.enter(Stage.NEIGHBORHOODS);
    Surveyor surveyor = Surveyor.begin(input, frame, keys, workers, budget);
    return surveyor == null ? null : surveyor.finish();
  }

  /** Of some points, row by row, as a KdTree takes them. */
  public static float[] positionsOf(Points points, int[] chosen) {
    int dimension = points.dimension();
    float[] positions = new float[chosen.length * dimension];
    for (int i = 0; i < chosen.length; i++) {
      for (int c = 0; c < dimension; c++) {
        positions[i * dimension + c] = (float) points.rows()[points.row(chosen[i]) + c];
      }
    }
    return positions;
  }

  public int size() {
    return points.size();
  }

  public int dimension() {
    return points.dimension();
  }

  public int depth() {
    return levels.size();
  }

  public Level level(int depth) {
    return levels.get(depth);
  }

  public Vec3 at(int point) {
    return points.point(point);
  }
}

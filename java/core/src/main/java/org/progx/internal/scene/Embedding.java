package org.progx.internal.scene;

import java.util.stream.IntStream;
import org.progx.internal.engine.Input;
import org.progx.internal.scene.frames.Frame;

/** From input rows to points in the frame. */
public final class Embedding {
  /** In scene sizes. Single precision cannot score a row that is farther, as sentinels are. */
  private static final double FARTHEST = 1e4;

  private Embedding() {}

  /** The given rows, one after another. */
  public static Input gather(Input input, int[] rows) {
    int dimension = input.dimension();
    double[] coordinates = new double[rows.length * dimension];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(
          input.coordinates(), rows[i] * dimension, coordinates, i * dimension, dimension);
    }
    return new Input(coordinates, null, rows.length, dimension);
  }

  /** The given rows as points. Those far beyond the scene are left out. */
  public static Points embed(Input input, Frame frame, int[] rows) {
    Points points = new Points(rows.length, frame.dimension());
    for (int i = 0; i < rows.length; i++) {
      points.embed(i, frame, input, rows[i]);
    }
    if (anyFar(points, 0, points.size())) {
      IntStream kept = IntStream.range(0, rows.length).filter(i -> !anyFar(points, i, i + 1));
      return embed(input, frame, kept.map(i -> rows[i]).toArray());
    }
    points.fillColumns();
    return points;
  }

  private static boolean anyFar(Points points, int first, int last) {
    double[] coordinates = points.rows();
    int end = points.row(last);
    for (int i = points.row(first); i < end; i++) {
      if (!(Math.abs(coordinates[i]) <= FARTHEST)) {
        return true;
      }
    }
    return false;
  }
}

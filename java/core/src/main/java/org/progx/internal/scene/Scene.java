package org.progx.internal.scene;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.progx.Stage;
import org.progx.internal.engine.Input;
import org.progx.internal.graph.KdTree;
import org.progx.internal.parallel.Budget;
import org.progx.internal.parallel.Workers;
import org.progx.internal.scene.frames.Frame;

/**
 * The distinct points that a search works on, and their neighbours. Points stand in the order of a
 * kd-tree, so that a range of them is a compact region.
 */
public final class Scene {
  /** Enough for the graph, for the smallest neighbourhood of a sample, and for a normal. */
  private static final int NEIGHBORS = 12;

  /** Points in one task of the neighbour search. */
  private static final int CHUNK = 128;

  public final Points points;
  public final int[] shuffled; // the points by increasing key, which is a random order
  public final double rowsPerPoint;

  public final KdTree tree;
  public final int positionDimension;
  public final float[] positions;

  public final int neighborCount;
  private final int[] neighbors; // neighborCount per point, nearest first
  private final float[] squaredDistances; // to each of those

  private Scene(Frame frame, Points drawn, double rowsPerPoint, Workers workers) {
    this.rowsPerPoint = rowsPerPoint;
    positionDimension = frame.positionDimension();
    tree = new KdTree(positionsOf(drawn, frame), positionDimension, workers);
    points = new Points(drawn.size(), drawn.dimension());
    shuffled = new int[drawn.size()];
    for (int rank = 0; rank < drawn.size(); rank++) {
      int index = tree.order()[rank];
      points.copy(rank, drawn, index);
      shuffled[index] = rank;
    }
    points.fillColumns();
    positions = positionsOf(points, frame);
    neighborCount = Math.min(NEIGHBORS, points.size() - 1);
    neighbors = new int[points.size() * neighborCount];
    squaredDistances = new float[neighbors.length];
  }

  /** Null if the sample has under two points within the frame, or the budget is spent meanwhile. */
  public static @Nullable Scene make(
      Input input,
      Frame frame,
      RowSample sample,
      boolean estimateNormals,
      Workers workers,
      Budget budget) {
    budget.enter(Stage.NEIGHBORHOODS);
    Points drawn = Embedding.embed(input, frame, sample.rows());
    if (drawn.size() < 2 || budget.spent()) {
      return null;
    }
    Scene scene = new Scene(frame, drawn, sample.rowsPerPoint(), workers);
    scene.findNeighbors(input, estimateNormals, workers, budget);
    return budget.spent() ? null : scene;
  }

  public static float[] positionsOf(Points points, Frame frame) {
    int dimension = frame.positionDimension();
    float[] positions = new float[points.size() * dimension];
    for (int i = 0; i < points.size(); i++) {
      frame.locate(points.rows(), points.row(i), positions, i * dimension);
    }
    return positions;
  }

  public int size() {
    return points.size();
  }

  /** Counting from 0, which is the nearest. */
  public int neighbor(int point, int index) {
    return neighbors[point * neighborCount + index];
  }

  /** Squared, to the nth nearest neighbour, counting from 1. */
  public float reach(int point, int nth) {
    return squaredDistances[point * neighborCount + nth - 1];
  }

  /** The mean position of the points. */
  public double[] meanOf(int[] members) {
    double[] mean = new double[positionDimension];
    for (int c = 0; c < positionDimension; c++) {
      double sum = 0;
      for (int point : members) {
        sum += positions[point * positionDimension + c];
      }
      mean[c] = sum / members.length;
    }
    return mean;
  }

  public double squaredDistance(int point, double[] position) {
    double sum = 0;
    for (int c = 0; c < position.length; c++) {
      double difference = positions[point * positionDimension + c] - position[c];
      sum += difference * difference;
    }
    return sum;
  }

  private void findNeighbors(Input input, boolean estimate, Workers workers, Budget budget) {
    if (estimate || input.normals() != null) {
      points.addNormals();
    }
    Workers.Task task =
        (chunk, worker) -> {
          if (budget.spent(worker)) {
            return;
          }
          int first = chunk * CHUNK;
          int last = Math.min(first + CHUNK, size());
          tree.nearestNeighbors(
              first, last, neighborCount, neighbors, squaredDistances, first * neighborCount);
          for (int i = first; i < last && points.hasNormals(); i++) {
            if (!Normals.copyGiven(input, points, i) && estimate) {
              int[] around =
                  Arrays.copyOfRange(neighbors, i * neighborCount, (i + 1) * neighborCount);
              points.setNormal(i, Normals.estimateNormal(points, around, neighborCount));
            }
          }
        };
    workers.forEach((size() + CHUNK - 1) / CHUNK, task);
  }
}

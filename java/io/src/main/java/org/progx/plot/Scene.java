package org.progx.plot;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.progx.Correspondences;
import org.progx.Instance;
import org.progx.PointSet;
import org.progx.Segmentation;
import org.progx.Tracks;
import org.progx.Vector3;
import org.progx.io.internal.LabelColors;

/** The rows that get drawn, grouped by label, with the model of each group. */
final class Scene {
  /** Rows that a label keeps when the others are thinned, so that small instances stay in sight. */
  private static final int MIN_ROWS = 1000;

  /** The same among so many instances that those rows would far exceed the picture's limit. */
  private static final int MIN_ROWS_IN_A_CROWD = 16;

  /** Instances beyond this many get no shape, since shapes would hide the points. */
  private static final int MAX_OUTLINED = 100;

  /** Larger coordinates are sentinels, and would overflow when squared. */
  private static final double MAX_COORDINATE = 1e100;

  private final PointSet points;
  private final Segmentation<?> result;
  private final int[][] rows;
  private final int[] styles;

  /** Keeps a fixed random choice of about {@code maxRows} of the rows that have a position. */
  Scene(PointSet points, Segmentation<?> result, int maxRows) {
    this.points = points;
    this.result = result;
    styles = LabelColors.styles(points, result);
    int[] labels = result.labels();
    int[] left = new int[result.instances().size() + 1];
    int[] usable = IntStream.range(0, labels.length).filter(this::hasPosition).toArray();
    for (int row : usable) {
      left[labels[row]]++;
    }
    double share = (double) maxRows / Math.max(1, usable.length);
    int least = Math.max(MIN_ROWS_IN_A_CROWD, Math.min(MIN_ROWS, 2 * maxRows / left.length));
    int[] wanted =
        Arrays.stream(left).map(n -> Math.min(n, Math.max(least, (int) (share * n)))).toArray();
    rows = Arrays.stream(wanted).mapToObj(int[]::new).toArray(int[][]::new);
    // Knuth's selection sampling. Every n-th row would show the raster of an organised scan.
    var random = new SplittableRandom(0);
    for (int row : usable) {
      int label = labels[row];
      if (random.nextInt(left[label]--) < wanted[label]) {
        rows[label][rows[label].length - wanted[label]--] = row;
      }
    }
  }

  static boolean isDrawable(double coordinate) {
    return Math.abs(coordinate) <= MAX_COORDINATE;
  }

  PointSet points() {
    return points;
  }

  /** The instances have the labels from 1 to this. */
  int instanceCount() {
    return rows.length - 1;
  }

  /** The instances whose shapes are drawn have the labels from 1 to this. */
  int outlinedCount() {
    return Math.min(instanceCount(), MAX_OUTLINED);
  }

  Segmentation<?> result() {
    return result;
  }

  Instance<?> instance(int label) {
    return result.instances().get(label - 1);
  }

  Object model(int label) {
    return instance(label).model();
  }

  /** What the {@link Palette} takes for a label. */
  int style(int label) {
    return styles[label];
  }

  int[] rows(int label) {
    return rows[label];
  }

  int size() {
    return Arrays.stream(rows).mapToInt(group -> group.length).sum();
  }

  /** For plane data, the columns that hold an x. Its y is in the next column. */
  int[] xColumns() {
    int pairs = points instanceof Correspondences ? 1 : points.dimension() / 2;
    return IntStream.range(0, pairs).map(pair -> 2 * pair).toArray();
  }

  /** The values of a row in a column and the next. */
  Point2D position(int row, int column) {
    return new Point2D.Double(points.coordinate(row, column), points.coordinate(row, column + 1));
  }

  List<Point2D> positions(int label, int column) {
    return Arrays.stream(rows[label]).mapToObj(row -> position(row, column)).toList();
  }

  /** The values of a label's rows in a column and the next two. */
  List<Vector3> vectors(int label, int column) {
    return Arrays.stream(rows[label])
        .mapToObj(
            row ->
                new Vector3(
                    points.coordinate(row, column),
                    points.coordinate(row, column + 1),
                    points.coordinate(row, column + 2)))
        .toList();
  }

  /** The range that frames some columns: the bulk of all rows, and the bulk of each instance. */
  Range range(int... columns) {
    double[][] groups = new double[rows.length][];
    Arrays.setAll(groups, label -> values(rows[label], columns));
    return Range.framing(groups);
  }

  private double[] values(int[] group, int[] columns) {
    return Arrays.stream(columns)
        .mapToObj(column -> Arrays.stream(group).mapToDouble(row -> points.coordinate(row, column)))
        .flatMapToDouble(values -> values)
        .filter(Scene::isDrawable)
        .toArray();
  }

  private boolean hasPosition(int row) {
    int drawable = 0;
    for (int column = 0; column < points.dimension(); column++) {
      drawable += isDrawable(points.coordinate(row, column)) ? 1 : 0;
    }
    return drawable >= (points instanceof Tracks ? 2 : points.dimension());
  }
}

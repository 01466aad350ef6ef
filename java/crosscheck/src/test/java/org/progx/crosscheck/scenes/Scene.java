package org.progx.crosscheck.scenes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.progx.Matrix3;
import org.progx.PointSet;
import org.progx.Vector3;

/**
 * Generated rows with their true labels. Every method returns a new scene, the same for one seed.
 *
 * @param noise the standard deviation of a measured coordinate
 */
public record Scene(Kind kind, long seed, double noise, List<Row> rows) {
  /** Label 0 is clutter. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  public record Row(double[] values, int label) {}

  public static Scene empty(Kind kind, long seed, double noise) {
    return new Scene(kind, seed, noise, List.of());
  }

  public static Scene empty(Kind kind) {
    return empty(kind, 1, kind.noise());
  }

  public PointSet points() {
    return kind.points(values());
  }

  public double[][] values() {
    return rows.stream().map(row -> row.values.clone()).toArray(double[][]::new);
  }

  public int size() {
    return rows.size();
  }

  public int structures() {
    return (int) rows.stream().mapToInt(Row::label).filter(label -> label > 0).distinct().count();
  }

  public Scene with(Structure structure, int count) {
    Random random = nextRandom();
    int label = 1 + rows.stream().mapToInt(Row::label).max().orElse(0);
    return plus(
        Stream.generate(() -> new Row(measure(structure.sample(random), random), label))
            .limit(count));
  }

  public Scene withClutter(int count) {
    Random random = nextRandom();
    return plus(Stream.generate(() -> new Row(kind.clutter(random), 0)).limit(count));
  }

  /** Puts, before all others, rows of clutter in which every coordinate is the given value. */
  public Scene afterRowsOf(double... values) {
    int dimension = rows.get(0).values.length;
    Stream<Row> added =
        Arrays.stream(values)
            .mapToObj(
                value ->
                    new Row(
                        Stream.generate(() -> value).limit(dimension).mapToDouble(v -> v).toArray(),
                        0));
    return withRows(Stream.concat(added, rows.stream()));
  }

  public Scene without(int label) {
    return withRows(rows.stream().filter(row -> row.label != label));
  }

  public Scene first(int count) {
    return withRows(rows.stream().limit(count));
  }

  public Scene repeated(int times) {
    return withRows(Collections.nCopies(times, rows).stream().flatMap(List::stream));
  }

  public Scene shuffled() {
    List<Row> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, nextRandom());
    return withRows(shuffled.stream());
  }

  public Scene mapped(UnaryOperator<double[]> change) {
    return withRows(rows.stream().map(row -> new Row(change.apply(row.values.clone()), row.label)));
  }

  public Scene translated(Vector3 offset) {
    return moved(point -> point.plus(offset), 1);
  }

  public Scene scaled(double factor) {
    return moved(point -> point.times(factor), factor);
  }

  /** Points in space turn about a skew axis, and all others in their plane. */
  public Scene rotated(double radians) {
    Matrix3 rotation =
        Shapes.rotation(isSpatial() ? new Vector3(1, 2, 3) : new Vector3(0, 0, 1), radians);
    return moved(rotation::times, 1);
  }

  /** Rounds the measured coordinates to whole numbers. */
  public Scene rounded() {
    return mapped(
        values -> {
          for (int i = 0; i < kind.measuredColumns(); i++) {
            values[i] = Math.rint(values[i]);
          }
          return values;
        });
  }

  /** Moves every point of every row. A pose's object moves, and its image stays as it is. */
  private Scene moved(UnaryOperator<Vector3> move, double scale) {
    int step = isSpatial() ? 3 : 2;
    Scene moved =
        mapped(
            values -> {
              for (int i = kind == Kind.POSE ? 2 : 0; i < values.length; i += step) {
                Vector3 point =
                    new Vector3(values[i], values[i + 1], step == 3 ? values[i + 2] : 0);
                System.arraycopy(move.apply(point).toArray(), 0, values, i, step);
              }
              return values;
            });
    return new Scene(kind, seed, kind == Kind.POSE ? noise : noise * scale, moved.rows);
  }

  private boolean isSpatial() {
    return rows.get(0).values.length % 2 == 1;
  }

  private double[] measure(double[] values, Random random) {
    for (int i = 0; i < kind.measuredColumns(); i++) {
      values[i] += noise * random.nextGaussian();
    }
    return values;
  }

  private Random nextRandom() {
    return new Random(new Random(seed).nextLong() + size());
  }

  private Scene plus(Stream<Row> added) {
    return withRows(Stream.concat(rows.stream(), added));
  }

  private Scene withRows(Stream<Row> changed) {
    return new Scene(kind, seed, noise, changed.toList());
  }
}
